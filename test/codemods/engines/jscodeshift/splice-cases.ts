// Each row: a name, the body of a transform, the text before, the text after (or the refusal), and an extension.
const RENAME = `root.find(j.Identifier, { name: "a" }).forEach((p) => { p.node.name = "b"; })`;
const IMPORT = `root.get().node.program.body.unshift(j.importDeclaration([j.importSpecifier(j.identifier("b"))], j.literal("b")))`;
const REMOVE = `call("gone").remove()`;
const UNWRAP = `call("id").replaceWith((p) => p.node.arguments[0])`;
const GUARD = `root.find(j.FunctionDeclaration).forEach((p) => { p.node.body = j.blockStatement([j.ifStatement(j.identifier("ok"), p.node.body)]); })`;
const each = (type, code) => `root.find(j.${type}).forEach(({ node }) => { ${code}; })`;
const PUSH = each("CallExpression", `node.arguments.push(j.literal("x"))`);
const PROPERTY = each("ObjectExpression", `node.properties.push(j.property("init", j.identifier("z"), j.literal(1)))`);
const DROP_B = `root.find(j.Node, { key: { name: "b" } }).remove()`;
const AFTER = (code) => `call("f").closest(j.Statement).insertAfter(${code})`;

export const CASES = {
  renames: [
    ["odd spacing stays", RENAME, "x  =  a (1 ,2) ;;\n\n\n\ta\n", "x  =  b (1 ,2) ;;\n\n\n\tb\n"],
    [
      "returned JSX",
      RENAME,
      "f(() => {\n  return (\n    <p><i/> x &amp; {a} y</p>\n  )\n})",
      "f(() => {\n  return (\n    <p><i/> x &amp; {b} y</p>\n  )\n})",
    ],
    ["a typed parameter", RENAME, "function f(@D() a ?: /* c */ T) {}", "function f(@D() b ?: /* c */ T) {}", "ts"],
    ["a shorthand key and value", RENAME, "const { a = 1 } = { a }", "const { b = 1 } = { b }"],
    [
      "a shorthand's value alone",
      each("ObjectExpression", `node.properties[0].value = j.identifier("b")`),
      "x = { a }",
      "x = { a: b }",
    ],
    [
      "an import's local name",
      each("ImportSpecifier", `node.local = j.identifier("b")`),
      "import { a } from 'a'",
      "import { a as b } from 'a'",
    ],
    ["a string keeps its quotes", each("Literal", `node.value += "'s"`), `f("a", 'b"')`, `f("a's", 'b"\\'s')`],
    [
      "a declaration's kind",
      each("VariableDeclaration", `node.kind = "let"`),
      "var a = 1, // one\n    b\nfor (var c of d);",
      "let a = 1, // one\n    b\nfor (let c of d);",
    ],
    [
      "a function becomes async",
      each("Function", `node.async = true`),
      "class A { m (a /* x */) { } }\nfunction f ( a ) { }",
      "class A { async m (a /* x */) { } }\nasync function f ( a ) { }",
    ],
    [
      "a Flow file",
      RENAME,
      "// @flow\ntype P = {| a: ?T |};\nf((a: any));",
      "// @flow\ntype P = {| b: ?T |};\nf((b: any));",
      "js",
    ],
    ["an angle-bracket cast", RENAME, "x = <T>a;", "x = <T>b;", "ts"],
    ["a sloppy script", RENAME, "with (a) { var await = 010 }", "with (b) { var await = 010 }", "cjs"],
    [
      "both scripts of a component",
      RENAME,
      "<script>a()</script>\n<script setup lang='ts'>\na<T>()\n</script>\n<template>a</template>",
      "<script>b()</script>\n<script setup lang='ts'>\nb<T>()\n</script>\n<template>a</template>",
      "vue",
    ],
  ],
  top: [
    [
      "below a shebang",
      IMPORT,
      "#!/usr/bin/env node\nrun();\n",
      '#!/usr/bin/env node\nimport { b } from "b";\n\nrun();\n',
    ],
    [
      "below a directive",
      IMPORT,
      "'use client'\n\nimport {a} from 'a'\n",
      "'use client'\n\nimport {b} from 'b'\nimport {a} from 'a'\n",
    ],
    [
      "below a header",
      IMPORT,
      "// Copyright X\n// All rights\nimport a from 'a';\n",
      "// Copyright X\n// All rights\nimport { b } from 'b';\nimport a from 'a';\n",
    ],
    [
      "above a function's comment",
      IMPORT,
      "/* Top. */\n\n/** Doc. */\nfunction f() {}\n",
      '/* Top. */\n\nimport { b } from "b";\n\n/** Doc. */\nfunction f() {}\n',
    ],
    ["into a file of comments", IMPORT, "// Nothing.\n", '// Nothing.\nimport { b } from "b";\n'],
    [
      "a header outlives its statement",
      `root.find(j.ImportDeclaration).at(0).remove()`,
      "/* MIT licence */\nimport 'x';\nimport 'y';\n",
      "/* MIT licence */\nimport 'y';\n",
    ],
    [
      "a header that the transform moves itself",
      `const { body } = root.get().node.program; const { comments } = body.shift(); body[0].comments = comments`,
      "// Top\nf();\ng();\n",
      "// Top\ng();\n",
    ],
    [
      "a new directive",
      `root.get().node.program.body.unshift(j.expressionStatement(j.literal("use client")))`,
      "/* @flow */\nimport a from 'a'\n",
      "/* @flow */\n'use client'\n\nimport a from 'a'\n",
    ],
    ["the only statement goes", REMOVE, "// Why\ngone();\n", "// Why\n"],
  ],
  lists: [
    ["an argument", PUSH, "f(1,  2); g(); new H('y')", "f(1,  2, 'x'); g('x'); new H('y')"],
    ["an argument on its own line", PUSH, "f(\n\t1, // one\n\t2 // two\n)", 'f(\n\t1, // one\n\t2, // two\n\t"x"\n)'],
    ["into brackets that hold a comment", PUSH, "f(/* none */)", 'f(/* none */ "x")'],
    [
      "a property, with a trailing comma",
      PROPERTY,
      "x = {\n    a,\n\n    b,\n}",
      "x = {\n    a,\n\n    b,\n    z: 1,\n}",
    ],
    ["a property on one line", PROPERTY, "x = { a }, y = {}", "x = { a, z: 1 }, y = { z: 1 }"],
    ["the first goes", DROP_B, "x = { b: 1, c }", "x = { c }"],
    ["the last goes", DROP_B, "x = {\n  a,\n  b: 1\n}", "x = {\n  a\n}"],
    ["the only one goes", DROP_B, "x = {\n  b: 1,\n}", "x = {}"],
    [
      "a member of an interface goes",
      DROP_B,
      "interface I {\n  a: 1,\n  b: 2,\n  c: 3\n}",
      "interface I {\n  a: 1,\n  c: 3\n}",
      "ts",
    ],
    [
      "a member joins a type",
      each(
        "TSTypeLiteral",
        `node.members.push(j.tsPropertySignature(j.identifier("z"), j.tsTypeAnnotation(j.tsStringKeyword())))`,
      ),
      "type T = {\n  a: 1;\n};",
      "type T = {\n  a: 1;\n  z: string;\n};",
      "ts",
    ],
    [
      "a union grows",
      each("TSUnionType", `node.types.push(j.tsNullKeyword())`),
      "type T = A | B;",
      "type T = A | B | null;",
      "ts",
    ],
    [
      "sorted items take their comments",
      each("ObjectExpression", `node.properties.reverse()`),
      "x = {\n  // A\n  a: 1,\n  b: 2, // B\n}",
      "x = {\n  b: 2, // B\n  // A\n  a: 1,\n}",
    ],
    [
      "a default import joins",
      each("ImportDeclaration", `node.specifiers.push(j.importDefaultSpecifier(j.identifier("D")))`),
      "import {\n  a,\n} from 'a' with { type: 'x' }",
      "import D, {\n  a,\n} from 'a' with { type: 'x' }",
    ],
    [
      "the last named import goes",
      `root.find(j.ImportSpecifier).remove()`,
      "import D, { a } from 'a';",
      "import D from 'a';",
    ],
    [
      "a bare parameter gets company",
      each("ArrowFunctionExpression", `node.params.push(j.identifier("i"))`),
      "f(x => x)",
      "f((x, i) => x)",
    ],
    [
      "a statement goes with its line",
      REMOVE,
      "{\n  a();\n\n  gone();\n  b();\n  gone();\n}",
      "{\n  a();\n\n  b();\n}",
    ],
    [
      "a case joins a switch",
      each("SwitchStatement", `node.cases.push(j.switchCase(null, [j.breakStatement()]))`),
      "switch (a) {\n\tcase 1:\n\t\tf()\n}",
      "switch (a) {\n\tcase 1:\n\t\tf()\n\tdefault:\n\t\tbreak\n}",
    ],
    ["an array with holes", RENAME, "[, a, , c] = d", "[, b, , c] = d"],
  ],
  comments: [
    [
      "outlive a removed statement",
      REMOVE,
      "a();\n// Above\ngone(); // Beside\nb();\n",
      "a();\n// Above\n// Beside\nb();\n",
    ],
    [
      "outlive a replaced statement",
      `call("f").closest(j.Statement).replaceWith(j.returnStatement(null))`,
      "{\n  // Above\n  f(); // Beside\n}",
      "{\n  // Above\n  return; // Beside\n}",
    ],
    ["outlive a replaced call", UNWRAP, "x = id(/* in */ a, /* gone */ b);", "x = /* gone */ /* in */ a;"],
    [
      "stay in a rebuilt call",
      `call("f").replaceWith((p) => j.callExpression(j.identifier("g"), p.node.arguments))`,
      "f(\n  a, // A\n  b,\n);",
      "g(\n  a, // A\n  b,\n);",
    ],
    [
      "stay above a new export",
      `root.find(j.VariableDeclaration).replaceWith((p) => j.exportNamedDeclaration(p.node))`,
      "f();\n/** Doc. */\nconst a = 1;",
      "f();\n/** Doc. */\nexport const a = 1;",
    ],
    [
      "never part return from its value",
      UNWRAP,
      "function f() {\n  return id(\n    // Why\n    a,\n  );\n}",
      "function f() {\n  return (\n    // Why\n    a\n  );\n}",
    ],
    [
      "can be added",
      each("ExpressionStatement", `node.comments = [...(node.comments ?? []), j.commentLine(" New")]`),
      "{\n  // Old\n  f();\n}",
      "{\n  // Old\n  // New\n  f();\n}",
    ],
    [
      "can be edited",
      `root.find(j.Comment).forEach((p) => { p.value.value = p.value.value.toUpperCase(); })`,
      "f(/* a */ 1); // b\n",
      "f(/* A */ 1); // B\n",
    ],
    [
      "can be removed",
      `root.find(j.Comment).forEach((p) => p.prune())`,
      "a();\n// x\nf(/* a */ 1); // b\n",
      "a();\nf(1);\n",
    ],
    ["keep a cast's parentheses", UNWRAP, "x = id(/** @type {T} */ (a));", "x = /** @type {T} */ (a);"],
  ],
  parentheses: [
    [
      "where precedence needs them",
      UNWRAP,
      "id(a + b) * 2, id(a * b) + 2, 1 - id(a - b), id(-a) ** 2, id(a || b) ?? c",
      "(a + b) * 2, a * b + 2, 1 - (a - b), (-a) ** 2, (a || b) ?? c",
    ],
    [
      "before a member or call",
      UNWRAP,
      "x = [id(1).a, id(a?.b).c, new (id(f()))(), id(() => 1)(), id(await a).b, id(new A).b]",
      "x = [(1).a, (a?.b).c, new (f())(), (() => 1)(), (await a).b, (new A).b]",
    ],
    ["at the start of a statement or body", UNWRAP, "id({}).a;\nf(() => id({ a }));", "({}.a);\nf(() => ({ a }));"],
    ["around a cast", UNWRAP, "id(a as T).b; id(a as T)!;", "(a as T).b; (a as T)!;", "ts"],
    ["around `in` in a loop's start", UNWRAP, "for (let a = id(b in c); ; );", "for (let a = (b in c); ; );"],
    [
      "when an operator changes",
      `root.find(j.BinaryExpression, { operator: "+" }).forEach((p) => { p.node.operator = "*"; })`,
      "x = a - b + c",
      "x = (a - b) * c",
    ],
    ["no tokens fuse", UNWRAP, "x = a-id(-b), y = -id(-b)", "x = a- -b, y = -(-b)"],
    [
      "around a union",
      `root.find(j.TSTypeReference, { typeName: { name: "Array" } }).replaceWith((p) => j.tsArrayType(p.node.typeParameters.params[0]))`,
      "let a: Array<A | B>, b: Array<() => void>;",
      "let a: (A | B)[], b: (() => void)[];",
      "ts",
    ],
    ["and a guard where there are no semicolons", UNWRAP, "a()\nid([1]).map(f)\n", "a()\n;[1].map(f)\n"],
    ["a guard outlives the statement before", REMOVE, "a()\ngone()\n;[1].map(f)\n", "a()\n;[1].map(f)\n"],
  ],
  layout: [
    [
      "wrapped code is indented, but not its templates",
      GUARD,
      "function f() {\n\t// Say\n\tsay(`one\n  two`, 'a\\\nb')\n}",
      "function f() {\n\tif (ok) {\n\t\t// Say\n\t\tsay(`one\n  two`, 'a\\\nb')\n\t}\n}",
    ],
    [
      "unwrapped code is outdented",
      `root.find(j.IfStatement).replaceWith((p) => p.node.consequent.body)`,
      "if (a) {\n  f({\n    b,\n  });\n\n  // G\n  g();\n}\n",
      "f({\n  b,\n});\n\n// G\ng();\n",
    ],
    [
      "a template takes the file's style",
      AFTER('j.template.statement`if (a) {\n  g("x", {b: 1});\n}`'),
      "{\n    f('y')\n}",
      "{\n    f('y')\n    if (a) {\n        g('x', { b: 1 })\n    }\n}",
    ],
    ["statements on one line stay apart", AFTER(`j.expressionStatement(j.identifier("g"))`), "{ f() }", "{ f(); g }"],
    [
      "a method becomes an arrow",
      `root.find(j.Node, { key: { name: "m" } }).replaceWith(({ node }) => { const f = node.value ?? node; return j.classProperty(node.key, j.arrowFunctionExpression(f.params, f.body)); })`,
      "class A {\n  // M\n  m(a) {\n    f( a );\n  }\n}",
      "class A {\n  // M\n  m = (a) => {\n    f( a );\n  };\n}",
    ],
    [
      "a long new object is broken",
      `call("f").replaceWith(j.objectExpression(["a", "b"].map((k) => j.property("init", j.identifier(k), j.literal(k.repeat(40))))))`,
      "x = f();",
      `x = {\n  a: "${"a".repeat(40)}",\n  b: "${"b".repeat(40)}"\n};`,
    ],
  ],
  jsx: [
    [
      "an attribute",
      each("JSXOpeningElement", `node.attributes.push(j.jsxAttribute(j.jsxIdentifier("z"), j.literal('a"b')))`),
      "<A\n  x='1'\n>\n  <B/>\n</A>",
      `<A\n  x='1'\n  z='a"b'\n>\n  <B z='a"b'/>\n</A>`,
    ],
    [
      "an attribute goes",
      `root.find(j.JSXAttribute, { name: { name: "x" } }).remove()`,
      "<A x y><B x /></A>",
      "<A y><B /></A>",
    ],
    [
      "a child goes with its line",
      `root.findJSXElements("B").remove()`,
      "<A>\n  <B />\n  <C /> &nbsp;\n</A>",
      "<A>\n  <C /> &nbsp;\n</A>",
    ],
    [
      "edited text keeps its entities",
      each("JSXText", `node.value = node.value.replace("a", "{b}")`),
      "<p>a &amp; &nbsp;c</p>",
      "<p>&#123;b&#125; &amp; &nbsp;c</p>",
    ],
    [
      "a tall element is wrapped",
      `root.findJSXElements("A").replaceWith((p) => j.jsxElement(j.jsxOpeningElement(j.jsxIdentifier("W")), j.jsxClosingElement(j.jsxIdentifier("W")), [p.node]))`,
      "x = (\n  <A>\n    <b>x</b> y\n  </A>\n);",
      "x = (\n  <W>\n    <A>\n      <b>x</b> y\n    </A>\n  </W>\n);",
    ],
    [
      "a string moves out of an attribute",
      each("JSXAttribute", `node.value = j.jsxExpressionContainer(j.callExpression(j.identifier("t"), [node.value]))`),
      '<a b="x &amp; \\y" />',
      '<a b={t("x & \\\\y")} />',
    ],
  ],
  text: [
    ["a transform that edits the string", `return file.source.replace("a", "b")`, "f( a )  // a", "f( b )  // a"],
    ["one that edits what it printed", `${RENAME}; return root.toSource().replace("f", "g")`, "f( a )", "g( b )"],
    ["code passed off as a name", `call("f").replaceWith(j.identifier("a.b(1)"))`, "x = f();", "x = a.b(1);"],
    ["code passed off as a statement", AFTER(`"g();"`), "f();\n", "f();\ng();\n"],
    ["a node printed alone", `return j(call("f").get()).toSource()`, "{\n  f(a,\n    b);\n}", "f(a,\n  b)"],
    [
      "a tree that no text can mean",
      each("IfStatement", `if (node.alternate) node.consequent = j.ifStatement(j.identifier("c"), node.consequent)`),
      "\nif (a) f(); else g();",
      /IfStatement near line 2 cannot be written/,
    ],
  ],
};
