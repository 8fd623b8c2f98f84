import { expect, test } from "vitest";
import { differences } from "../../../codemods/source/differences.ts";
import { parse } from "../../../codemods/source/languages.ts";

function between(a, b, path = "a.tsx") {
  const found = differences(parse({ path, text: a }, "/"), parse({ path, text: b }, "/"));
  return found.map((each) => [a.slice(each.a.start, each.a.end), b.slice(each.b.start, each.b.end)]);
}

test.each([
  ["line breaks and trailing commas", "f(a, [b, c]);", "f(\n  a,\n  [b, c,],\n)"],
  ["quotes", `f("it's", { 'a': 1 });`, `f('it\\'s', { a: 1 });`],
  ["redundant parentheses", "x = (a * b) + c; f(y => y);", "x = a * b + c; f((y) => y);"],
  ["shorthand and empty arguments", "f({ a: a }, new A);", "f({ a }, new A());"],
  [
    "the order and grouping of imports",
    'import { a, b } from "m"; import c from "n";',
    'import c from "n"; import { b } from "m"; import { a } from "m";',
  ],
  [
    "the order of requires",
    'const a = require("a"), b = require("b"), c = 1;',
    'const b = require("b");\nconst a = require("a");\nconst c = 1;',
  ],
  ["wrapped JSX", "x = <p>one two <b>3</b></p>;", 'x = (\n  <p>\n    one\n    two{" "}\n    <b>3</b>\n  </p>\n);'],
  ["separators in types", "type A = { a: 1, b: 2 | 3 };", "type A = {\n  a: 1;\n  b:\n    | 2\n    | 3;\n};"],
  ["a comment's indentation", "/*\n * a\n */\nf();", "  /*\n   * a\n   */\n  f();"],
])("%s are no difference", (_, a, b) => {
  expect(between(a, b)).toEqual([]);
});

test.each([
  ["a name", "f(a); g(b);", "f(a); g(c);", [["b", "c"]]],
  ["a statement", "f(a);\nh();", "f(a);\ng();\nh();", [["", "g();"]]],
  ["space in a string", 'f("a b");', 'f("ab");', [['"a b"', '"ab"']]],
  ["a comment", "f(); // one", "f(); // two", [["// one", "// two"]]],
  [
    "a module",
    'import { a } from "m";',
    'import { a } from "n";',
    [
      ["a", ""],
      ["", "a"],
    ],
  ],
])("%s is a difference", (_, a, b, expected) => {
  expect(between(a, b)).toEqual(expected);
});

test.each([
  ["x = (a + b) * c;", "x = a + b * c;"],
  ["x = [a, , b];", "x = [a, b];"],
  ["for (a; ; ) f();", "for (; a; ) f();"],
  ["x = `a b`;", "x = `a  b`;"],
  ["x = a?.b;", "x = a.b;"],
  ['const a = require("a");', 'import a from "a";'],
  ['let a = require("a"), b = 1;', 'const a = require("a"), b = 1;'],
  ['import "a";', 'import "b";'],
])("%s is not %s", (a, b) => {
  expect(between(a, b)).not.toEqual([]);
});

test("in Python, indentation and a tuple's comma are code", () => {
  expect(between("f('a',)\n", 'f(\n  "a"\n)\n', "a.py")).toEqual([]);
  expect(between("if a:\n  f()\n  g()\n", "if a:\n  f()\ng()\n", "a.py")).not.toEqual([]);
  expect(between("x = (a,)\n", "x = (a)\n", "a.py")).not.toEqual([]);
  expect(between("x = a[1,]\n", "x = a[1]\n", "a.py")).not.toEqual([]);
});

test("a component's markup counts, but not its layout", () => {
  const component = (markup) => `<template>${markup}</template>\n<script>\nf();\n</script>\n`;
  expect(between(component('<p id="a">x</p>'), component("\n  <p id='a'>x</p>\n"), "a.vue")).toEqual([]);
  expect(between(component('<p id="a">x</p>'), component('<p id="b">x</p>'), "a.vue")).toEqual([["a", "b"]]);
});

test("a require is not the import of the same name", () => {
  expect(between('const { a } = require("m");', 'import { a } from "m";')).not.toEqual([]);
});
