import type { Element } from "../element.ts";
import {
  childrenAsLabel,
  choice,
  kept,
  keyOf,
  needless,
  needsAround,
  needsWithin,
  renamed,
  size,
  slot,
  valueFromData,
} from "../props.ts";
import type { Component } from "./components.ts";

const CONTROL_NAMES = /^(Input|Textarea|Checkbox|RadioGroup)$/;

const control = {
  name: kept,
  value: kept,
  disabled: kept,
  required: kept,
  autoFocus: kept,
  onChange: kept,
  inputRef: renamed("ref"),
  error: renamed("aria-invalid"),
};
const textControl = {
  ...control,
  size,
  placeholder: kept,
  readOnly: kept,
  maxLength: kept,
  autoComplete: kept,
  clearable: needless("false"),
};

/** A FormControl shows its error on the control within, but only on one of its own library. */
function followsFormControl(element: Element): void {
  const [parent] = element.ancestors();
  if (parent?.name === "FormControl" && parent.stays && (parent.prop("error") ?? parent.prop("positive"))) {
    element.refuse("gets its state from a FormControl that has to stay");
  }
}

export const CONTROLS: Record<string, Component> = {
  Input: {
    props: {
      ...textControl,
      type: kept,
      min: kept,
      max: kept,
      step: kept,
      pattern: kept,
      startEnhancer: slot("contentBefore"),
      endEnhancer: slot("contentAfter"),
    },
    finish: followsFormControl,
    hint: "Fluent's Input: enhancers are contentBefore and contentAfter, and the value is a string. For clearable, put a Button in contentAfter or use SearchBox.",
  },
  Textarea: {
    props: { ...textControl, rows: kept, resize: kept },
    finish: followsFormControl,
    hint: "Fluent's Textarea takes the element's own props, and has no clear button.",
  },
  Checkbox: {
    props: {
      ...control,
      checked: kept,
      title: kept,
      labelPlacement: choice("labelPosition", { left: "before", right: "after" }),
      checkmarkType(prop, element) {
        needless("default", "toggle", "toggle_round")(prop, element);
        if (keyOf(prop.value, element) === "default") return;
        element.rename("Switch");
        element.ensure("labelPosition", "before");
      },
    },
    finish(element) {
      followsFormControl(element);
      childrenAsLabel(element);
    },
    hint: 'Fluent\'s Checkbox has its text as label. isIndeterminate is checked="mixed", and a toggle checkmarkType is the Switch component.',
  },
  Radio: {
    props: { value: kept, disabled: kept },
    finish(element) {
      needsAround(element, "RadioGroup");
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
      followsFormControl(element);
      needsWithin(element, /^Radio$/);
    },
    hint: "Fluent's RadioGroup: align is layout, and onChange gets (event, { value }). Its Radio children must be Fluent's too.",
  },
  FormControl: {
    props: { label: slot("label"), caption: slot("hint"), error: slot("validationMessage") },
    finish(element) {
      const child = element.descendants().find(({ path }) => element.content().includes(path.node));
      const isFluent = child && CONTROL_NAMES.test(child.name) && !child.stays;
      if (!isFluent && (element.prop("error") ?? child?.prop("id"))) {
        element.refuse("has its error or label tied to a control that is not Fluent's");
      }
    },
    hint: 'FormControl is Field: caption is hint, and error is validationMessage, which must be text. For positive use validationState="success". Give disabled to the control itself.',
  },
};
