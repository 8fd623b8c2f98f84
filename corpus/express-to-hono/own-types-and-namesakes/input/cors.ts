export default "https://shop.test";
