// The parts of React Native's default config that a bundle with no UI needs. The codecs add nothing to it.
module.exports = {
  resolver: {
    resolverMainFields: ["react-native", "browser", "main"],
    unstable_conditionNames: ["react-native"],
  },
  transformer: { babelTransformerPath: require.resolve("@react-native/metro-babel-transformer") },
};
