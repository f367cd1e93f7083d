uniform mat4 viewMatrix;
uniform mat4 projectionMatrix;
uniform vec3 cameraPosition;
uniform vec2 viewportSize;

in vec3 position;
in vec3 normal;
in vec3 color;
out vec3 dotColor;

void main() {
  bool facesAway = dot(normal, cameraPosition - position) < 0.0;
  dotColor = color;
  gl_PointSize = max(1.0, viewportSize.y / 260.0);
  gl_Position = facesAway ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * viewMatrix * vec4(position + 0.01 * normal, 1.0);
}
