const React = require('react')

class Search extends React.Component {
  constructor(props) {
    super(props)
    this.state = { query: props.initial, touched: false }
    this.input = React.createRef()
    this.handleChange = this.handleChange.bind(this)
  }

  handleChange(event) {
    this.setState({ query: event.target.value, touched: true })
  }

  pick(query) {
    this.setState({ query })
    this.input.current.focus()
  }

  get summary() {
    return this.state.touched ? this.state.query : 'none'
  }

  render() {
    return (
      <div title={this.summary}>
        <input ref={this.input} value={this.state.query} onChange={this.handleChange} />
        <button onClick={this.pick.bind(this, 'all')}>All</button>
      </div>
    )
  }
}

module.exports = Search
