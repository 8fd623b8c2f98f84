const { Button, Textarea } = require("@fluentui/react-components");
const inputs = require("baseui/input");

module.exports = ({ send, ...rest }) => (
  <div>
    <inputs.Input {...rest} />
    <inputs.Input placeholder="Subject" />
    <Textarea rows={4} />
    <Button appearance="secondary" onClick={send}>
      Send
    </Button>
  </div>
);
