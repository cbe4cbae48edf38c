import { expect, test } from "vitest";
import { librarySources } from "../../stdlib/index.ts";
import { dialectOfLibrary } from "../dialects/editions.ts";
import { formatSource } from "./format.ts";

const format = (text) => formatSource("main.mojo", text, "0.5");

test.each([
  ["x=a+ -b*(c-d)", "x = a + -b * (c - d)"],
  ["f (a ,b = 1,*c) ;g( )", "f(a, b=1, *c); g()"],
  ["let y=take(x ^)^z", "let y = take(x^) ^ z"],
  ["if(a<b)and not(c):return", "if (a < b) and not (c): return"],
  [
    "fn f[T:AnyType,n:Int=3](inout a:T,*r:Int)raises->T:pass",
    "fn f[T: AnyType, n: Int = 3](inout a: T, *r: Int) raises -> T: pass",
  ],
  ["x=a[1:-1,::2]**2+b ** 2+f[w=4](o.var(1))", "x = a[1:-1, ::2]**2 + b ** 2 + f[w=4](o.var(1))"],
  ["from  . import a ,b #why", "from . import a, b  #why"],
  ['print("a  =b" ,  "#  c")', 'print("a  =b", "#  c")'],
])("spaces %s", (before, after) => expect(format(before)).toEqual({ text: `${after}\n` }));

test.each([
  [
    "def f[T:A&B,//](ref[o]x:T,var**k:T)raises(E){var x ^,mut}->ref [x] T where(a,'m'):pass",
    "def f[T: A & B, //](ref[o] x: T, var **k: T) raises (E) {var x^, mut} -> ref [x] T where (a, 'm'): pass",
  ],
  ["x=f(lambda(a:Int)->Int:a*2,c= .red,** k)\ny=1", "x = f(lambda (a: Int) -> Int: a * 2, c=.red, **k)\ny = 1"],
  ["g=lambda->Int:1\ny=.a+.b", "g = lambda -> Int: 1\ny = .a + .b"],
  ["x={k:v for k,v in s[byte=1:3]if k}", "x = {k: v for k, v in s[byte=1:3] if k}"],
  [
    "match(a,b):\n  case[1|2,*r]if r:pass\n  case.Some(==n):pass",
    "match (a, b):\n    case [1 | 2, *r] if r: pass\n    case .Some(== n): pass",
  ],
  ["if case(a,1)=p:assert(a),'m'", "if case (a, 1) = p: assert (a), 'm'"],
  ["x=match (a)+r.match (b)+where [c]+comptime (d)", "x = match(a) + r.match(b) + where[c] + comptime(d)"],
  ["ref [a,*b]=c", "ref [a, *b] = c"],
  ['comptime  if  a :\n  print(t"""{ a+1 }\n  b""")', 'comptime if a:\n    print(t"""{ a+1 }\n  b""")'],
  ["fn f(owned x:Int):alias n=1", "fn f(owned x: Int): alias n = 1"],
])("spaces the later %j", (before, after) => {
  expect(formatSource("main.mojo", before, "1.2")).toEqual({ text: `${after}\n` });
});

test("indents blocks with their comments, docstrings and later lines, but not the inside of a string", () => {
  const before = `
@value

struct P:
\t"""One.

\tTwo.
\t"""
\tvar x: Int
\tfn f(self):
\t\tprint("""a
\tb""",
\t\t      1)
\t\t# done



\t# about g
\tfn g(self):
\t\tpass
alias n = 1`;
  expect(format(before).text).toBe(`@value
struct P:
    """One.

    Two.
    """
    var x: Int

    fn f(self):
        print("""a
\tb""",
              1)
        # done

    # about g
    fn g(self):
        pass


alias n = 1
`);
});

test("keeps Python cells and line endings", () => {
  const cells = (mojo) => `# %%\r\n${mojo}\r\n\r\n# %%\r\n%%python\r\nif  1:\r\n  y=2\r\n# %%\r\n${mojo}\r\n`;
  expect(format(cells("x=1")).text).toBe(cells("x = 1"));
});

test("refuses a syntax error, and a change of meaning", () => {
  expect(format("x = (1\n").obstacle).toMatchObject({ code: "unclosed-bracket", location: { start: { line: 1 } } });
  expect(format('  x = """a\n  b"""\n').obstacle.code).toBe("cannot-format");
});

test("changes only white space in the whole library, and nothing the second time", () => {
  for (const [path, source] of librarySources) {
    const edition = dialectOfLibrary(path).grammar.era === "2023" ? "0.5" : "1.2";
    const { text } = formatSource(path, source.replaceAll("    ", "  "), edition);
    expect(text?.replace(/\s/g, ""), path).toBe(source.replace(/\s/g, ""));
    expect(formatSource(path, text, edition).text).toBe(text);
  }
});
