import { test } from "vitest";
import { migration } from "./migration.ts";

const logs = (call, top = 'import a from "a";') => `${top}
  +import { makeLog } from "./log";
  +const log = makeLog();
  -export function f() { trace(${call}); }
  +export function f() { log.note(${call}); }`;

const handed = (old, now, body) => `-import { withWords } from "words";
  +import { useWords } from "words";
  -function A(${old}) {
  +function A(${now}) {
  +const word = useWords();
  ${body}
  }
  -export default withWords(A);
  +export default A;`;

const stored = (others, use) => `${others ? "" : "-"}import { useShop } from "./shop";
  +import { useBuyer } from "./buyer";
  function A() {
  const [n] = useCount();
  -const { desk${others ? `, ${others}` : ""} } = useShop();
  ${others ? `+const { ${others} } = useShop();` : ""}
  +const buyer = useBuyer();
  -return f(n, desk.buyer${use});
  +return f(n, buyer${use});
  }`;

const KINDS = {
  "a declaration that the top of the file needs": {
    from: [logs("a"), logs('"b", a')],
    gives: [logs("a, 2"), logs("3", "")],
  },
  "a member of a required module that gets a name": {
    extension: "js",
    from: ["a", "b"].map(
      (name) =>
        `const kit = require("kit");\n+const Sign = kit.Sign;\n-kit.${name}(above(1));\n+kit.${name}(Sign.over(1));`,
    ),
    gives: ['const kit = require("kit");\n+const Sign = kit.Sign;\n-kit.c(above(2));\n+kit.c(Sign.over(2));'],
  },
  "a hook in the place of a wrapper's prop": {
    from: [handed("{ word }", "", 'return word("a");'), handed("{ b, word }", "{ b }", "return g(b, word);")],
    gives: [handed("{ c, word, d }", "{ c, d }", "return word(c + d);"), "function B({ word }) { return word; }"],
    reports: [
      [
        'import { withWords } from "words";\nclass A { a() { this.props.word(); } }\nf(withWords(A));',
        "none here does",
      ],
    ],
  },
  "a hook in the place of a store's member": {
    from: [stored("", ".name"), stored("cart", ", cart"), stored("", "")],
    gives: [stored("till", ".id, till"), stored("", ".mail")],
  },
  "a hook that a plain function may not call": {
    from: ["A", "B"].map(
      (name) =>
        `+import { useWord } from "words";\nfunction ${name}() {\n+const word = useWord();\n-return say(1);\n+return word(1);\n}`,
    ),
    reports: [["function plain() { return say(2); }", "needs word"]],
  },
};

test.each(Object.entries(KINDS))("learns %s", (_, kind) => migration(kind));
