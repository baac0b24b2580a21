import as3ts from "as3ts/webpack";

export default {
  entry: "./src/main.js",
  devtool: "source-map",
  plugins: [as3ts()],
  devServer: { static: "webpack-page" },
};
