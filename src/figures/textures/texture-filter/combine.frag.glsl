precision highp float;

uniform sampler2D image; // the filter and the wrap modes are settings of the texture, not of the shader
uniform int combine; // 0 replace, 1 modulate, 2 decal
uniform float alphaThreshold;

in vec2 st;
in vec4 litColor;
out vec4 fragColor;

void main() {
  vec4 texel = texture(image, st);
  if (combine == 0) fragColor = texel;
  else if (combine == 1) fragColor = litColor * texel;
  else fragColor = vec4(mix(litColor.rgb, texel.rgb, texel.a), litColor.a);
  if (fragColor.a < alphaThreshold) discard;
}
