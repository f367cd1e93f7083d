uniform highp sampler2D lightMap; // the depth of the first surface that the light meets
uniform mat4 lightView; // from the world to a space in which the light shines down −z
uniform float reach; // the map covers −reach to reach along all three axes

// The z at which the ray through `across` enters the model. A ray that misses it ends far away.
float entryZ(vec2 across) {
  float depth = textureLod(lightMap, 0.5 + 0.5 * across / reach, 0.0).r;
  return depth < 1.0 ? reach * (1.0 - 2.0 * depth) : -1000.0;
}
