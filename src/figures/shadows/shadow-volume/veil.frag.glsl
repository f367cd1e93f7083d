precision highp float;

uniform vec3 tint;
uniform float lowest;

in vec3 pointWorld;
out vec4 fragColor;

// A translucent side of a volume, which fades with distance.
void main() {
  vec3 N = normalize(cross(dFdx(pointWorld), dFdy(pointWorld)));
  float fade = pointWorld.y < lowest ? 0.0 : 1.0 - smoothstep(4.0, 6.0, length(pointWorld));
  fragColor = vec4(tint, (0.15 + 0.08 * N.x) * fade);
}
