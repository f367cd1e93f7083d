uniform highp sampler2D shadowMap;
uniform mat4 shadowMatrix; // scale and bias * light projection * light view
uniform float bias;
uniform int filterSize;

// The share of the texels around the point that hold nothing nearer than the point itself.
float visibility(vec4 stpq) {
  vec3 inMap = stpq.stp / stpq.q;
  bool isOutside = stpq.q <= 0.0 || any(lessThan(inMap, vec3(0.0))) || any(greaterThanEqual(inMap, vec3(1.0)));
  if (isOutside) return 1.0;

  ivec2 size = textureSize(shadowMap, 0);
  ivec2 first = ivec2(inMap.st * vec2(size)) - filterSize / 2;
  float passed = 0.0;
  for (int y = 0; y < min(filterSize, 7); y++) {
    for (int x = 0; x < min(filterSize, 7); x++) {
      float storedDepth = texelFetch(shadowMap, clamp(first + ivec2(x, y), ivec2(0), size - 1), 0).r;
      if (inMap.p - bias <= storedDepth) passed += 1.0;
    }
  }
  return passed / float(filterSize * filterSize);
}
