#version 330 core

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
out vec3 pointEye, normalEye;

uniform mat4 modelViewMatrix, projectionMatrix;
uniform mat3 normalMatrix;
uniform float time;
uniform float amplitude = 0.13; // [0, 0.3]
uniform float frequency = 6;    // [1, 12]

void main() {
  float phase = frequency * vertex.x + 3 * time;
  vec3 P = vertex + vec3(0, amplitude * sin(phase), 0);
  // The normal leans against the wave's slope.
  vec3 N = normal;
  N.x -= N.y * amplitude * frequency * cos(phase);
  pointEye = (modelViewMatrix * vec4(P, 1)).xyz;
  normalEye = normalMatrix * N;
  gl_Position = projectionMatrix * vec4(pointEye, 1);
}
