#version 330 core

in vec3 vertex;
in vec3 normal;
out vec3 vertexNormal;

// The geometry shader does the transforming.
void main() {
  vertexNormal = normal;
  gl_Position = vec4(vertex, 1);
}
