import { choice, kept, needless, needsAround, renamed } from "../props.ts";
import type { Component } from "./components.ts";

const TEXT_TAGS = {
  div: ["DisplayLarge", "LabelLarge", "LabelMedium", "LabelSmall", "LabelXSmall"],
  p: ["ParagraphLarge", "ParagraphMedium", "ParagraphSmall", "ParagraphXSmall"],
  h1: ["HeadingXXLarge"],
  h2: ["HeadingXLarge"],
  h3: ["HeadingLarge"],
  h4: ["HeadingMedium"],
  h5: ["HeadingSmall"],
  h6: ["HeadingXSmall"],
};

function text(tag: string): Component {
  return {
    props: { className: kept, title: kept },
    finish(element) {
      if (tag !== "div") element.ensure("as", tag);
      element.ensure("block", element.api.j.booleanLiteral(true));
    },
    hint: "Fluent's text presets (Title1 to Title3, Subtitle1, Body1, Caption1) are inline spans unless given `as` and `block`. Margins and colours go in a className from makeStyles.",
  };
}

const CARD_HINT =
  "Fluent's Card is composed: a title is a CardHeader with header, a headerImage is a CardPreview, StyledAction is CardFooter, and StyledBody is a plain div.";

export const DISPLAY: Record<string, Component> = {
  ...Object.fromEntries(Object.entries(TEXT_TAGS).flatMap(([tag, names]) => names.map((name) => [name, text(tag)]))),
  Avatar: {
    props: {
      name: kept,
      initials: kept,
      src: (prop, { api: { j } }) =>
        prop.become("image", j.objectExpression([j.objectProperty(j.identifier("src"), prop.value)])),
    },
    hint: "Fluent's Avatar: src is image={{ src }}, and size is one of a fixed set of pixel numbers, such as 24, 32 or 48.",
  },
  Badge: {
    props: {
      content(prop, element) {
        const { j } = element.api;
        const isText = prop.value.type === "StringLiteral" && /^[\w ]+$/.test(prop.value.value);
        const child = isText
          ? j.jsxText((prop.value as { value: string }).value)
          : j.jsxExpressionContainer(prop.value);
        prop.remove();
        element.setChildren(() => [child]);
      },
      color: choice("color", { accent: "brand", positive: "success", negative: "danger", warning: "warning" }),
      shape: choice("shape", { pill: "circular", rectangle: "rounded" }),
    },
    finish(element) {
      if (element.content().length > 0) element.refuse("sits on an anchor, which Fluent's cannot");
      element.ensure("shape", "rounded");
    },
    hint: "Fluent's Badge has the content as its children, and CounterBadge takes a count. Neither positions itself over an anchor.",
  },
  Notification: {
    props: {
      kind: choice("intent", { info: "info", positive: "success", warning: "warning", negative: "error" }),
      closeable: needless("false"),
    },
    finish(element) {
      const [first] = element.content();
      const expression = first?.type === "JSXExpressionContainer" ? first.expression : undefined;
      if (!first || expression?.type.includes("Function")) element.refuse("has a function or nothing inside");
      element.wrapChildren("MessageBarBody");
    },
    hint: "Use MessageBar with MessageBarBody. kind is intent: negative is error, positive is success. A close button goes in MessageBarActions, and the open state is yours to keep.",
  },
  Tag: {
    props: { closeable: needless("false"), kind: needless("neutral"), disabled: kept, title: kept },
    finish(element) {
      if (!element.prop("closeable") || element.prop("onClick")) element.refuse("can be closed or clicked");
    },
    hint: "A closeable Tag is dismissible, inside a TagGroup whose onDismiss takes the place of onActionClick. One that is clicked is an InteractionTag, and a coloured one a Badge.",
  },
  ProgressBar: {
    props: { value: kept, maxValue: renamed("max"), successValue: renamed("max") },
    finish(element) {
      if (element.prop("maxValue") && element.prop("successValue")) element.refuse("has two maximums");
      element.ensure("max", element.api.j.numericLiteral(100));
    },
    hint: "Fluent's ProgressBar counts to max, which is 1 unless given. With no value it is infinite. A label is a Field around it.",
  },
  Spinner: {
    props: { $size: choice("size", { small: "extra-small", medium: "medium", large: "extra-large" }) },
    hint: "Fluent's Spinner has named sizes, from extra-tiny to huge, and takes its colour from the theme.",
  },
  StyledLink: {
    props: { href: kept, target: kept, rel: kept, title: kept, className: kept },
    hint: "Fluent's Link renders an a or a button. For a router's link, give it href and an onClick that navigates.",
  },
  StyledDivider: {
    props: { className: kept },
    hint: "Fluent's Divider has one thickness; style it with a className.",
  },
  Card: {
    props: {
      title(prop, element) {
        if (prop.value.type.includes("Function")) element.refuse("has a function as its title");
        prop.remove();
        element.setChildren((children) => {
          const lineBreak = children[0]?.type === "JSXText" && children[0].value.includes("\n");
          const header = element.fluentElement("CardHeader", { header: prop.value });
          return [...(lineBreak ? [element.api.j.jsxText("\n")] : []), header, ...children];
        });
      },
    },
    hint: CARD_HINT,
  },
  StyledBody: {
    props: {},
    finish(element) {
      needsAround(element, "Card");
      element.rename("div");
    },
    hint: CARD_HINT,
  },
  StyledAction: { props: {}, finish: (element) => needsAround(element, "Card"), hint: CARD_HINT },
};
