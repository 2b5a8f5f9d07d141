export default {
  onwarn(warning) {
    throw new Error(warning.message);
  },
};
