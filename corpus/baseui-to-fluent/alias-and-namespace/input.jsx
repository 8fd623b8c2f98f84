import { Button as BaseButton } from 'baseui/button'
import * as inputs from 'baseui/input'

export const Search = ({ find }) => (
  <div>
    <inputs.Input size="compact" placeholder="Search" />
    <BaseButton kind="secondary" onClick={find}>Find</BaseButton>
  </div>
)
