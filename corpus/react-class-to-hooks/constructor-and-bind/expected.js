const React = require('react')

function Search({ initial }) {
  const [query, setQuery] = React.useState(initial)
  const [touched, setTouched] = React.useState(false)
  const input = React.useRef(null)

  const handleChange = (event) => {
    setQuery(event.target.value)
    setTouched(true)
  }

  const pick = (query) => {
    setQuery(query)
    input.current.focus()
  }

  const getSummary = () => {
    return touched ? query : 'none'
  }

  return (
    <div title={getSummary()}>
      <input ref={input} value={query} onChange={handleChange} />
      <button onClick={pick.bind(null, 'all')}>All</button>
    </div>
  )
}

module.exports = Search
