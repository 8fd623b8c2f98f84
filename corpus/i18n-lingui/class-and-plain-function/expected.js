import React from 'react'
import { t } from '@lingui/core/macro'

const renderClose = () => <button aria-label={t`Close`}>×</button>

class Dialog extends React.Component {
  render() {
    return (
      <div title={t`A question`} onClick={() => window.confirm(t`Are you sure?`)}>
        {renderClose()}
      </div>
    )
  }
}

export default Dialog
