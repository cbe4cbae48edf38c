import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import type { EditionSetting } from "../../project/project.ts";
import { type Example, GALLERIES } from "../examples.ts";

interface GalleryProps {
  /** That of the open project, whose era is shown first. */
  readonly edition: EditionSetting;
  onOpen(example: Example): void;
}

export function GallerySection({ edition, onOpen }: GalleryProps): JSX.Element {
  const shown = useSignal(GALLERIES.find(({ examples }) => examples[0].project.edition === edition) ?? GALLERIES[0]);
  return (
    <section aria-label="Examples">
      <div class="gallery-heading">
        <h3 class="caption">Examples</h3>
        {GALLERIES.map((gallery) => (
          <button
            key={gallery.title}
            type="button"
            class="button"
            aria-pressed={gallery === shown.value}
            onClick={() => (shown.value = gallery)}
          >
            {gallery.title}
          </button>
        ))}
      </div>
      <ul class="examples">
        {shown.value.examples.map((example) => (
          <li key={example.id}>
            <button type="button" class="card" onClick={() => onOpen(example)}>
              {example.picture && <img src={example.picture} alt="" width="240" height="100" loading="lazy" />}
              <strong>{example.title}</strong> <small>{example.summary}</small>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
