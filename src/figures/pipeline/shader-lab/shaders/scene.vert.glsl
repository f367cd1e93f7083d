uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;

in vec3 position;
in vec3 normal;

out vec3 pointWorld;
out vec3 normalWorld;

void main() {
  pointWorld = position;
  normalWorld = normal;
  gl_Position = projectionMatrix * viewMatrix * vec4(position, 1);
}
