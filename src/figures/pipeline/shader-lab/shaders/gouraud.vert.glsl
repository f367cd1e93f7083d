#version 330 core

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
out vec4 frontColor;

uniform mat4 modelViewMatrix, projectionMatrix;
uniform mat3 normalMatrix;
#include "phong.glsl"

void main() {
  vec4 P = modelViewMatrix * vec4(vertex, 1);
  vec3 N = normalize(normalMatrix * normal);
  frontColor = phong(P.xyz, N);
  gl_Position = projectionMatrix * P;
}
