id: bare-text
language: Tsx
message: This text is not marked for translation
note: >-
  Wrap each whole sentence in <Trans> from @lingui/react/macro, with its values and inline elements inside. Use <Plural>
  for counts. Where a string is needed, use t`...` from `const { t } = useLingui()`. The English must stay as it is.
rule:
  kind: jsx_text
  regex: '(^|\s)[A-Z][a-z]+([\s,:!?]|\.?$)|[a-z]{3} [a-z]{3}'
  not:
    inside:
      kind: jsx_element
      stopBy: end
      has:
        field: open_tag
        regex: >-
          ^<(Trans\w*|Plural|SelectOrdinal|Formatted\w+|code|pre|kbd|samp|var|style|script|Code|Kbd|Keys?|\w*Icon)[\s>]|translate="no"|notranslate|material-(icons|symbols)
