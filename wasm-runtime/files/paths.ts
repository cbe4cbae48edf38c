/** The project path that `path` means in the folder `base`. The project is the root, so nothing lies outside it. */
export function resolvePath(base: string, path: string): string {
  const parts: string[] = [];
  for (const part of (path.startsWith("/") ? path : `${base}/${path}`).split("/")) {
    if (part === "..") parts.pop();
    else if (part !== "" && part !== ".") parts.push(part);
  }
  return parts.join("/");
}

export function parentOf(projectPath: string): string {
  return projectPath.slice(0, Math.max(0, projectPath.lastIndexOf("/")));
}
