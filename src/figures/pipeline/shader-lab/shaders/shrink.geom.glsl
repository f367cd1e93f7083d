#version 330 core

layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
in vec3 vertexNormal[];
out vec3 pointEye, normalEye;

uniform mat4 modelViewMatrix, projectionMatrix;
uniform mat3 normalMatrix;
uniform float size = 0.8; // [0, 1]

void main() {
  // Only this stage sees the whole triangle.
  vec4 C = (gl_in[0].gl_Position
    + gl_in[1].gl_Position
    + gl_in[2].gl_Position) / 3;
  for (int i = 0; i < 3; i++) {
    vec4 P = mix(C, gl_in[i].gl_Position, size);
    pointEye = (modelViewMatrix * P).xyz;
    normalEye = normalMatrix * vertexNormal[i];
    gl_Position = projectionMatrix * vec4(pointEye, 1);
    EmitVertex();
  }
  EndPrimitive();
}
