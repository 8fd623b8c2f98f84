formatVersion: 1
imports:
  # Each name here has its props in components.ts.
  - { from: baseui/avatar, to: "@fluentui/react-components", names: { Avatar: Avatar } }
  - { from: baseui/button, to: "@fluentui/react-components", names: { Button: Button } }
  - { from: baseui/card, to: "@fluentui/react-components", names: { Card: Card } }
  - { from: baseui/checkbox, to: "@fluentui/react-components", names: { Checkbox: Checkbox } }
  - { from: baseui/divider, to: "@fluentui/react-components", names: { StyledDivider: Divider } }
  - { from: baseui/form-control, to: "@fluentui/react-components", names: { FormControl: Field } }
  - { from: baseui/input, to: "@fluentui/react-components", names: { Input: Input } }
  - { from: baseui/link, to: "@fluentui/react-components", names: { StyledLink: Link } }
  - { from: baseui/progress-bar, to: "@fluentui/react-components", names: { ProgressBar: ProgressBar } }
  - { from: baseui/radio, to: "@fluentui/react-components", names: { Radio: Radio, RadioGroup: RadioGroup } }
  - { from: baseui/spinner, to: "@fluentui/react-components", names: { Spinner: Spinner } }
  - { from: baseui/textarea, to: "@fluentui/react-components", names: { Textarea: Textarea } }
  - { from: baseui/tooltip, to: "@fluentui/react-components", names: { StatefulTooltip: Tooltip } }
  - from: baseui/modal
    to: "@fluentui/react-components"
    names: { Modal: Dialog, ModalHeader: DialogTitle, ModalBody: DialogContent, ModalFooter: DialogActions, ModalButton: Button }
  - from: baseui/typography
    to: "@fluentui/react-components"
    names:
      DisplayLarge: Display
      HeadingXXLarge: LargeTitle
      HeadingXLarge: Title1
      HeadingLarge: Title1
      HeadingMedium: Title2
      HeadingSmall: Title3
      HeadingXSmall: Subtitle1
      LabelLarge: Subtitle2
      LabelMedium: Body1Strong
      LabelSmall: Body1Strong
      LabelXSmall: Caption1Strong
      ParagraphLarge: Body2
      ParagraphMedium: Body2
      ParagraphSmall: Body1
      ParagraphXSmall: Caption1

  # These stay on Base Web, where they still work, and are residual.
  - from: baseui/accordion
    to: null
    message: Base Web's Accordion has no direct counterpart in Fluent UI
    note: "Use Accordion with an AccordionItem for each Panel, holding an AccordionHeader (the title) and an AccordionPanel. Each item needs a value."
  - from: baseui/badge
    to: null
    message: Base Web's Badge has no direct counterpart in Fluent UI
    note: "Use Badge with the content as its children; CounterBadge takes a count. Neither positions itself over an anchor."
  - from: baseui/block
    to: null
    message: Base Web's Block has no direct counterpart in Fluent UI
    note: "Use a plain element with a class from makeStyles, called at module scope."
  - from: baseui/breadcrumbs
    to: null
    message: Base Web's Breadcrumbs has no direct counterpart in Fluent UI
    note: "Use Breadcrumb, with a BreadcrumbItem and BreadcrumbButton for each child and a BreadcrumbDivider between them."
  - from: baseui/button-group
    to: null
    message: Base Web's ButtonGroup has no direct counterpart in Fluent UI
    note: "Use Toolbar with ToolbarRadioButton or ToolbarToggleButton. The selection is checkedValues, by name and value rather than by index."
  - from: baseui/card
    to: null
    message: Base Web's StyledBody or StyledAction has no direct counterpart in Fluent UI
    note: "Put StyledBody's content straight into Card, and use CardFooter for StyledAction."
  - from: baseui/datepicker
    to: null
    message: Base Web's DatePicker has no direct counterpart in Fluent UI
    note: "Use DatePicker from @fluentui/react-datepicker-compat. onChange({ date }) becomes onSelectDate(date); it has no ranges."
  - from: baseui/drawer
    to: null
    message: Base Web's Drawer has no direct counterpart in Fluent UI
    note: "Use OverlayDrawer with DrawerBody. isOpen is open, anchor is position (start or end), and onClose is onOpenChange."
  - from: baseui/menu
    to: null
    message: Base Web's Menu has no direct counterpart in Fluent UI
    note: "Use MenuList with a MenuItem for each of items. onItemSelect becomes each item's onClick."
  - from: baseui/notification
    to: null
    message: Base Web's Notification has no direct counterpart in Fluent UI
    note: "Use MessageBar with MessageBarBody. kind is intent: negative is error, positive is success."
  - from: baseui/popover
    to: null
    message: Base Web's Popover has no direct counterpart in Fluent UI
    note: "Use Popover with PopoverTrigger around the child and PopoverSurface around the content. placement is positioning."
  - from: baseui/select
    to: null
    message: Base Web's Select has no direct counterpart in Fluent UI
    note: "Use Dropdown (Combobox if searchable) with an Option for each of options. The value is selectedOptions, a list of strings, and onChange is onOptionSelect(event, data)."
  - from: baseui/skeleton
    to: null
    message: Base Web's Skeleton has no direct counterpart in Fluent UI
    note: "Use Skeleton with a SkeletonItem for each row."
  - from: baseui/slider
    to: null
    message: Base Web's Slider has no direct counterpart in Fluent UI
    note: "Use Slider. Its value is one number and not a list, and onChange gets (event, { value }). It has no ranges."
  - from: baseui/table-semantic
    to: null
    message: Base Web's Table has no direct counterpart in Fluent UI
    note: "Use Table, TableHeader, TableRow, TableHeaderCell, TableBody and TableCell; or DataGrid for sorting."
  - from: baseui/tabs-motion
    to: null
    message: Base Web's Tabs has no direct counterpart in Fluent UI
    note: "Use TabList with a Tab for each title, and render the chosen panel yourself. activeKey is selectedValue, and onChange is onTabSelect(event, { value })."
  - from: baseui/tag
    to: null
    message: Base Web's Tag has no direct counterpart in Fluent UI
    note: "Use Tag. A closeable one is dismissible, inside a TagGroup whose onDismiss takes the place of onActionClick."
  - from: baseui/toast
    to: null
    message: Base Web's toaster has no direct counterpart in Fluent UI
    note: "Render one Toaster, and call dispatchToast from useToastController with a Toast element and an intent."
  - from: baseui/$$$PATH
    to: null
    message: this part of Base Web has no counterpart that the recipe knows
