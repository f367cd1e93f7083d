// Blinn's N · H, where H lies halfway between L and V, or else Phong's R · V, where R is L's mirror image.
float specularCosine(bool halfway, vec3 N, vec3 L, vec3 V) {
  return halfway ? dot(N, L + V) / max(length(L + V), 1e-6) : dot(reflect(-L, N), V);
}
