formatVersion: 1
imports:
  # Each name here has its props in components/.
  - from: baseui/avatar
    to: "@fluentui/react-components"
    names: { Avatar: Avatar }
    note: &held Import it from Fluent once each of its uses in this file has Fluent's props.
  - { from: baseui/badge, to: "@fluentui/react-components", names: { Badge: Badge }, note: *held }
  - { from: baseui/button, to: "@fluentui/react-components", names: { Button: Button }, note: *held }
  - { from: baseui/card, to: "@fluentui/react-components", names: { Card: Card, StyledAction: CardFooter }, note: *held }
  - { from: baseui/checkbox, to: "@fluentui/react-components", names: { Checkbox: Checkbox }, note: *held }
  - { from: baseui/divider, to: "@fluentui/react-components", names: { StyledDivider: Divider }, note: *held }
  - { from: baseui/form-control, to: "@fluentui/react-components", names: { FormControl: Field }, note: *held }
  - { from: baseui/input, to: "@fluentui/react-components", names: { Input: Input }, note: *held }
  - { from: baseui/link, to: "@fluentui/react-components", names: { StyledLink: Link }, note: *held }
  - { from: baseui/notification, to: "@fluentui/react-components", names: { Notification: MessageBar }, note: *held }
  - { from: baseui/progress-bar, to: "@fluentui/react-components", names: { ProgressBar: ProgressBar }, note: *held }
  - { from: baseui/radio, to: "@fluentui/react-components", names: { Radio: Radio, RadioGroup: RadioGroup }, note: *held }
  - { from: baseui/spinner, to: "@fluentui/react-components", names: { Spinner: Spinner }, note: *held }
  - { from: baseui/tag, to: "@fluentui/react-components", names: { Tag: Tag }, note: *held }
  - { from: baseui/textarea, to: "@fluentui/react-components", names: { Textarea: Textarea }, note: *held }
  - { from: baseui/tooltip, to: "@fluentui/react-components", names: { StatefulTooltip: Tooltip }, note: *held }
  - from: baseui/modal
    to: "@fluentui/react-components"
    note: *held
    names: { Modal: Dialog, ModalHeader: DialogTitle, ModalBody: DialogContent, ModalFooter: DialogActions, ModalButton: Button }
  - from: baseui/typography
    to: "@fluentui/react-components"
    note: *held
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
  - from: baseui/banner
    to: null
    message: Base Web's Banner has no direct counterpart in Fluent UI
    note: "Use MessageBar with MessageBarBody and MessageBarTitle. kind is intent, and an action goes in MessageBarActions."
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
  - from: baseui/combobox
    to: null
    message: Base Web's Combobox has no direct counterpart in Fluent UI
    note: "Use Combobox with freeform, and an Option for each of options. onChange becomes onOptionSelect and onInput."
  - from: baseui/datepicker
    to: null
    message: Base Web's DatePicker has no direct counterpart in Fluent UI
    note: "Use DatePicker from @fluentui/react-datepicker-compat. onChange({ date }) becomes onSelectDate(date); it has no ranges."
  - from: baseui/drawer
    to: null
    message: Base Web's Drawer has no direct counterpart in Fluent UI
    note: "Use OverlayDrawer with DrawerBody. isOpen is open, anchor is position (start or end), and onClose is onOpenChange."
  - from: baseui/flex-grid
    to: null
    message: Base Web's FlexGrid has no direct counterpart in Fluent UI
    note: "Use a plain element with a CSS grid from makeStyles, called at module scope."
  - from: baseui/icon
    to: null
    message: Base Web's icons have no direct counterpart in Fluent UI
    note: "Use the nearest icon of @fluentui/react-icons. size is the fontSize prop."
  - from: baseui/layout-grid
    to: null
    message: Base Web's Grid has no direct counterpart in Fluent UI
    note: "Use a plain element with a CSS grid from makeStyles, called at module scope."
  - from: baseui/list
    to: null
    message: Base Web's ListItem has no direct counterpart in Fluent UI
    note: "Use List and ListItem. Artwork and enhancers are ordinary children."
  - from: baseui/menu
    to: null
    message: Base Web's Menu has no direct counterpart in Fluent UI
    note: "Use MenuList with a MenuItem for each of items. onItemSelect becomes each item's onClick."
  - from: baseui/pagination
    to: null
    message: Base Web's Pagination has no direct counterpart in Fluent UI
    note: "Fluent has none. Use two Buttons and a Dropdown of the pages."
  - from: baseui/popover
    to: null
    message: Base Web's Popover has no direct counterpart in Fluent UI
    note: "Use Popover with PopoverTrigger around the child and PopoverSurface around the content. placement is positioning."
  - from: baseui/rating
    to: null
    message: Base Web's rating has no direct counterpart in Fluent UI
    note: "Use Rating, whose onChange gets (event, { value }), or RatingDisplay where it is read-only."
  - from: baseui/segmented-control
    to: null
    message: Base Web's SegmentedControl has no direct counterpart in Fluent UI
    note: "Use TabList with a Tab for each Segment. activeKey is selectedValue, and onChange is onTabSelect(event, { value })."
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
  - from: baseui/snackbar
    to: null
    message: Base Web's snackbar has no direct counterpart in Fluent UI
    note: "Render one Toaster, and call dispatchToast from useToastController in place of enqueue. A duration is timeout."
  - from: baseui/table-semantic
    to: null
    message: Base Web's Table has no direct counterpart in Fluent UI
    note: "Use Table, TableHeader, TableRow, TableHeaderCell, TableBody and TableCell; or DataGrid for sorting."
  - from: baseui/tabs
    to: null
    message: Base Web's Tabs has no direct counterpart in Fluent UI
    note: "Use TabList with a Tab for each title, and render the chosen panel yourself. activeKey is selectedValue."
  - from: baseui/tabs-motion
    to: null
    message: Base Web's Tabs has no direct counterpart in Fluent UI
    note: "Use TabList with a Tab for each title, and render the chosen panel yourself. activeKey is selectedValue, and onChange is onTabSelect(event, { value })."
  - from: baseui/toast
    to: null
    message: Base Web's toaster has no direct counterpart in Fluent UI
    note: "Render one Toaster, and call dispatchToast from useToastController with a Toast element and an intent."
  - from: baseui/tree-view
    to: null
    message: Base Web's TreeView has no direct counterpart in Fluent UI
    note: "Use Tree, with a TreeItem and TreeItemLayout for each node. What is expanded is openItems."
  - from: baseui/$$$PATH
    to: null
    message: this part of Base Web has no counterpart that the recipe knows
    note: "Use the nearest component of @fluentui/react-components. Constants such as KIND and SIZE become plain strings, and a type of overrides goes with the overrides."
