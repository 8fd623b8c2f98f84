const React = require("react");

function Rows({ load, onLoad, prefix }) {
  const latestProps = React.useRef({ onLoad });
  latestProps.current = { onLoad };
  const [callbacks, afterRender] = React.useReducer((queue, callback) => [...queue, callback], []);
  const [rows, setRows] = React.useState([]);
  const latestState = React.useRef({ rows });
  latestState.current = { rows };

  React.useLayoutEffect(() => {
    load().then((rows) => {
      setRows(rows);
      afterRender(() => {
        latestProps.current.onLoad(latestState.current.rows.length);
      });
    });
  }, []);

  React.useLayoutEffect(
    () => callbacks.splice(0).forEach((callback) => callback?.()),
    [callbacks]
  );
  return rows.map(
    (row) => {
      return React.createElement("p", { key: row }, prefix + row);
    },
  );
}

module.exports = Rows;
