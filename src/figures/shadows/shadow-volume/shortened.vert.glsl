uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec4 light;

in vec4 position;
out vec3 pointWorld;

// The camera outside has a far plane, so its volumes stop short of infinity.
void main() {
  pointWorld = position.w > 0.0 ? position.xyz : light.xyz + position.xyz + 30.0 * normalize(position.xyz);
  gl_Position = projectionMatrix * viewMatrix * vec4(pointWorld, 1.0);
}
