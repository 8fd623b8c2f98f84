export { Button } from "baseui/button";
