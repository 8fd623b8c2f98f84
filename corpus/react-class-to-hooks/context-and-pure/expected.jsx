import PropTypes from "prop-types";
import { createContext, useContext, memo } from "react";

export const Theme = createContext("light");
const Badge = memo(function Badge({ tags = defaultTags }) {
  const context = useContext(Theme);
  return <b className={context}>{tags.join(", ")}</b>;
});
Badge.propTypes = { tags: PropTypes.array };

export default Badge;

const defaultTags = [];
