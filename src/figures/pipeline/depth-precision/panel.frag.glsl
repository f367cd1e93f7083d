precision highp float;

uniform float largest; // 2^bits - 1
uniform vec2 polygonOffset; // factor and units
uniform bool isPoster;

in vec2 surfaceUv;
out vec4 fragColor;

vec3 paint() {
  vec2 fromCentre = surfaceUv - 0.5;
  if (isPoster) {
    float ring = length(fromCentre * vec2(1.4, 1.0));
    return mix(vec3(0.98, 0.8, 0.3), vec3(0.85, 0.33, 0.2), smoothstep(-1.0, 1.0, (ring - 0.3) / fwidth(ring)));
  }
  vec2 tiles = fromCentre * vec2(10.0, 8.0);
  vec2 toJoint = abs(fract(tiles + 0.5) - 0.5) / fwidth(tiles);
  return vec3(0.27, 0.55, 0.56) * mix(1.18, 1.0, smoothstep(0.3, 1.3, min(toJoint.x, toJoint.y)));
}

// WebGL has no depth buffers of a few bits, so the shader offsets and rounds as such a buffer would.
// The depth test itself is the GPU's.
void main() {
  float slope = max(abs(dFdx(gl_FragCoord.z)), abs(dFdy(gl_FragCoord.z)));
  float depth = gl_FragCoord.z + polygonOffset.x * slope + polygonOffset.y / largest;
  gl_FragDepth = round(clamp(depth, 0.0, 1.0) * largest) / largest;
  fragColor = vec4(paint(), 1.0);
}
