export const withFrame = (Inner) =>
  function (props) {
    return <Inner {...props} framed />;
  };
