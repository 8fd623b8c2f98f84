// The components that imports.yml moves, by their names in Base Web. A prop that is not listed has no counterpart.
import type { ASTPath, JSXOpeningElement } from "jscodeshift";
import { type Element, baseWebNameOf } from "./element.ts";
import { type Conversion, childrenAsLabel, choice, closeRequest, kept, renamed, slot, valueFromData } from "./props.ts";

export interface Component {
  props: Record<string, Conversion>;
  /** Runs after the props, for defaults and children. */
  finish?: (element: Element) => void;
  hint: string;
}

/** What both libraries hand to the DOM, or React takes. */
export const PASSED_ON = /^(key|id|(data|aria)-.+|on(Click|Focus|Blur|Key(Down|Up|Press)|Mouse(Enter|Leave|Down|Up)))$/;

const size = choice("size", { mini: "small", compact: "small", default: "medium", large: "large" });
const control = {
  name: kept,
  value: kept,
  disabled: kept,
  required: kept,
  autoFocus: kept,
  onChange: kept,
  inputRef: renamed("ref"),
};
const textControl = {
  ...control,
  size,
  placeholder: kept,
  readOnly: kept,
  maxLength: kept,
  autoComplete: kept,
  error: renamed("aria-invalid"),
};

const button: Component = {
  props: {
    kind: choice("appearance", { primary: "primary", secondary: "secondary", tertiary: "subtle", minimal: "subtle" }),
    shape: choice("shape", {
      default: "rounded",
      pill: "circular",
      round: "circular",
      circle: "circular",
      square: "square",
    }),
    size,
    startEnhancer: slot("icon"),
    endEnhancer(prop, element) {
      if (element.prop("startEnhancer") ?? element.prop("icon"))
        prop.refuse("has two enhancers, and Fluent's has one icon");
      slot("icon")(prop, element);
      element.ensure("iconPosition", "after");
    },
    disabled: kept,
    type: kept,
    title: kept,
    form: kept,
    ref: kept,
  },
  finish(element) {
    element.ensure("appearance", "primary");
    // Base Web leaves a button's type to HTML, where it submits. Fluent makes it a plain button.
    if (!element.prop("onClick") || element.ancestors().includes("form")) element.ensure("type", "submit");
  },
  hint: "Fluent's Button: kind is appearance (primary by default in Base Web; tertiary is subtle), and an enhancer is icon with iconPosition. For isLoading use disabled with a tiny Spinner as the icon, for isSelected a ToggleButton, and for overrides a className from makeStyles.",
};

const dialogPart: Component = {
  props: {},
  hint: "DialogTitle, DialogContent and DialogActions take a className from makeStyles.",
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

export const COMPONENTS = new Map(
  Object.entries<Component>({
    ...Object.fromEntries(Object.entries(TEXT_TAGS).flatMap(([tag, names]) => names.map((name) => [name, text(tag)]))),
    Button: button,
    ModalButton: button,
    ModalHeader: dialogPart,
    ModalBody: dialogPart,
    ModalFooter: dialogPart,
    Modal: {
      props: { isOpen: renamed("open"), onClose: closeRequest },
      finish(element) {
        if (element.content().length === 0) element.refuse("has no content");
        element.wrapChildren("DialogBody");
        element.wrapChildren("DialogSurface");
      },
      hint: "Modal is Dialog > DialogSurface > DialogBody. isOpen is open, and onClose is onOpenChange(event, { open, type }). Sizes go in DialogSurface's className. There is no close button unless DialogTitle is given one as its action.",
    },
    Input: {
      props: {
        ...textControl,
        type: kept,
        min: kept,
        max: kept,
        step: kept,
        startEnhancer: slot("contentBefore"),
        endEnhancer: slot("contentAfter"),
      },
      hint: "Fluent's Input: enhancers are contentBefore and contentAfter, and the value is a string. For clearable, put a Button in contentAfter or use SearchBox.",
    },
    Textarea: {
      props: { ...textControl, rows: kept, resize: kept },
      hint: "Fluent's Textarea takes the element's own props, and has no clear button.",
    },
    Checkbox: {
      props: {
        ...control,
        checked: kept,
        title: kept,
        labelPlacement: choice("labelPosition", { left: "before", right: "after" }),
      },
      finish: childrenAsLabel,
      hint: 'Fluent\'s Checkbox has its text as label. isIndeterminate is checked="mixed", and a toggle checkmarkType is the Switch component.',
    },
    Radio: {
      props: { value: kept, disabled: kept },
      finish(element) {
        if (!element.ancestors().includes("RadioGroup")) element.refuse("has its group in another component");
        childrenAsLabel(element);
      },
      hint: "Fluent's Radio has its text as label, and works only inside Fluent's RadioGroup.",
    },
    RadioGroup: {
      props: {
        name: kept,
        value: kept,
        disabled: kept,
        required: kept,
        onChange: valueFromData,
        align: choice("layout", { horizontal: "horizontal", vertical: "vertical" }),
      },
      finish(element) {
        const { j } = element.api;
        const isRadio = ({ node }: ASTPath<JSXOpeningElement>): boolean =>
          baseWebNameOf(node.name, element.api) === "Radio";
        if (!j(element.path).find(j.JSXOpeningElement).some(isRadio))
          element.refuse("has its radio buttons in another component");
      },
      hint: "Fluent's RadioGroup: align is layout, and onChange gets (event, { value }). Its Radio children must be Fluent's too.",
    },
    FormControl: {
      props: { label: slot("label"), caption: slot("hint"), error: slot("validationMessage") },
      hint: 'FormControl is Field: caption is hint, and error is validationMessage, which must be text. For positive use validationState="success". Give disabled to the control itself.',
    },
    StatefulTooltip: {
      props: {
        content: slot("content"),
        showArrow: renamed("withArrow"),
        onMouseEnterDelay: renamed("showDelay"),
        onMouseLeaveDelay: renamed("hideDelay"),
        accessibilityType: (prop) => prop.remove(),
        placement: choice("positioning", {
          top: "above",
          bottom: "below",
          left: "before",
          right: "after",
          topLeft: "above-start",
          topRight: "above-end",
          bottomLeft: "below-start",
          bottomRight: "below-end",
        }),
      },
      finish(element) {
        const [trigger, ...more] = element.content();
        if (trigger?.type !== "JSXElement" || more.length > 0)
          element.refuse("has something other than one element inside");
        element.ensure("relationship", "description");
      },
      hint: "Fluent's Tooltip needs a relationship, and one child element that takes a ref. placement is positioning: above, below, before or after.",
    },
    Avatar: {
      props: {
        name: kept,
        initials: kept,
        src(prop, { api: { j } }) {
          if (prop.value.type === "JSXEmptyExpression") return prop.refuse("has an empty src");
          prop.become("image", j.objectExpression([j.objectProperty(j.identifier("src"), prop.value)]));
        },
      },
      hint: "Fluent's Avatar: src is image={{ src }}, and size is one of a fixed set of pixel numbers, such as 24, 32 or 48.",
    },
    ProgressBar: {
      props: { value: kept, maxValue: renamed("max"), successValue: renamed("max") },
      finish: (element) => element.ensure("max", element.api.j.numericLiteral(100)),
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
      props: {},
      hint: "Fluent's Card is composed: a title is a CardHeader with header, and a headerImage is a CardPreview.",
    },
  }),
);
