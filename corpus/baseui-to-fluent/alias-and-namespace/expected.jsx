import { Button as BaseButton, Input } from '@fluentui/react-components'

export const Search = ({ find }) => (
  <div>
    <Input size="small" placeholder="Search" />
    <BaseButton appearance="secondary" onClick={find}>Find</BaseButton>
  </div>
)
