const { Button, KIND } = require("baseui/button");
const inputs = require("baseui/input");
const { Textarea } = require("baseui/textarea");

module.exports = ({ send, ...rest }) => (
  <div>
    <inputs.Input {...rest} />
    <inputs.Input placeholder="Subject" />
    <Textarea rows={4} />
    <Button kind={KIND.secondary} onClick={send}>
      Send
    </Button>
  </div>
);
