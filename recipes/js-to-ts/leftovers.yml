id: mark
language: TypeScript
rule: { kind: comment, regex: '^/[/*] (@ts-expect-error )?TODO\(js-to-ts\)' }
message: a type is still missing or wrong here
note: Mend what the comment says of the line below it, with no `any` and no cast, and delete the comment.
