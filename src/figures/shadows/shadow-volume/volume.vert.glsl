uniform mat4 viewMatrix;
uniform mat4 projectionMatrix; // with its far plane at infinity

// In world space: (vertex, 1) on the silhouette, and (vertex - light, 0) where it is extruded to infinity.
in vec4 position;

void main() {
  gl_Position = projectionMatrix * viewMatrix * position;
}
