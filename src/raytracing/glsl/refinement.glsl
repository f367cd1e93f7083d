// An image that is a sum of samples, with their count in alpha. One draw adds `sampleCount` more, from `firstSample` on.
// Its floats are kept as their bits, since every GPU can draw into integers but not every one into floats.
const int MOST_SAMPLES = 256;

uniform highp usampler2D sumSoFar;
uniform int firstSample;
uniform int sampleCount;
out uvec4 sumBits;

vec4 sumBefore() {
  return firstSample > 0 ? uintBitsToFloat(texelFetch(sumSoFar, ivec2(gl_FragCoord.xy), 0)) : vec4(0.0);
}

void storeSum(vec4 sum) {
  sumBits = floatBitsToUint(sum);
}
