#version 330 core

layout(location = 0) in vec3 vertex;
layout(location = 1) in vec3 normal;
layout(location = 3) in vec2 texCoord;

uniform mat4 modelViewMatrix;
uniform mat4 projectionMatrix;
uniform mat3 normalMatrix;

out vec3 pointEye;
out vec3 normalEye;
out vec2 st;

void main() {
  pointEye = (modelViewMatrix * vec4(vertex, 1)).xyz;
  normalEye = normalMatrix * normal;
  st = texCoord;
  gl_Position = projectionMatrix * vec4(pointEye, 1);
}
