uniform vec2 viewportSize;
uniform vec2 probe; // in half heights from the centre
uniform vec2 probeUv;
uniform mat2 uvPerPixel; // its columns are the x and y derivatives

in vec3 position;
out vec2 surfaceUv;

// Covers the viewport with a mapping that has the same derivatives everywhere.
void main() {
  vec2 pixelsFromProbe = (position.xy * viewportSize - probe * viewportSize.y) / 2.0;
  surfaceUv = probeUv + uvPerPixel * pixelsFromProbe;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}
