/* Enough of Node-API to run the addon without Node: under qemu, or with a sanitizer. It answers calls
 * from stand-in.ts, in which every number is a double. Each array is allocated at its exact size. */
#include <node_api.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct napi_value__ {
  /* An array's class, or one of the two below. */
  int type;
  double number;
  void *data;
  size_t length;
  napi_property_descriptor properties[64];
};
enum { NUMBER = -1, OBJECT = -2 };

struct napi_callback_info__ {
  size_t count;
  napi_value *values;
  void *data;
};

static const char *error_code, *error_message;
static void *owned[1 << 14];
static size_t owned_count;

static void *allocate(size_t size) { return owned[owned_count++] = calloc(size, 1); }

static napi_status make(napi_value *result, struct napi_value__ value) {
  *(*result = allocate(sizeof value)) = value;
  return napi_ok;
}

napi_status napi_create_double(napi_env env, double number, napi_value *result) {
  return make(result, (struct napi_value__){NUMBER, .number = number});
}

napi_status napi_create_object(napi_env env, napi_value *result) { return make(result, (struct napi_value__){OBJECT}); }

napi_status napi_create_arraybuffer(napi_env env, size_t size, void **data, napi_value *result) {
  return make(result, (struct napi_value__){OBJECT, .data = *data = allocate(size)});
}

napi_status napi_create_typedarray(napi_env env, napi_typedarray_type type, size_t length, napi_value buffer,
                                   size_t offset, napi_value *result) {
  return make(result, (struct napi_value__){type, .data = (char *)buffer->data + offset, .length = length});
}

napi_status napi_define_properties(napi_env env, napi_value object, size_t count, const napi_property_descriptor *list) {
  for (size_t i = 0; i < count; i++) object->properties[object->length++] = list[i];
  return napi_ok;
}

napi_status napi_set_named_property(napi_env env, napi_value object, const char *name, napi_value value) {
  return napi_define_properties(env, object, 1, &(napi_property_descriptor){.utf8name = name, .value = value});
}

napi_status napi_get_cb_info(node_api_basic_env env, napi_callback_info info, size_t *count, napi_value *values,
                             napi_value *self, void **data) {
  for (size_t i = 0; i < *count && i < info->count; i++) values[i] = info->values[i];
  *count = info->count;
  if (data) *data = info->data;
  return napi_ok;
}

napi_status napi_get_value_double(napi_env env, napi_value value, double *result) {
  *result = value->number;
  return value->type == NUMBER ? napi_ok : napi_number_expected;
}

napi_status napi_get_typedarray_info(napi_env env, napi_value value, napi_typedarray_type *type, size_t *length,
                                     void **data, napi_value *buffer, size_t *offset) {
  *type = value->type, *length = value->length, *data = value->data;
  return value->type >= 0 ? napi_ok : napi_invalid_arg;
}

napi_status napi_throw_error(napi_env env, const char *code, const char *message) {
  error_code = code, error_message = message;
  return napi_ok;
}

static void receive(void *data, size_t size) {
  if (fread(data, 1, size, stdin) != size) exit(0);
}

static double receive_number(void) {
  double number;
  receive(&number, sizeof number);
  return number;
}

static void send_number(double number) { fwrite(&number, sizeof number, 1, stdout); }

static void send(const void *data, size_t size) {
  send_number(size);
  fwrite(data, 1, size, stdout);
}

static void send_text(const char *text) { send(text, strlen(text)); }

static napi_property_descriptor *receive_property(napi_value object) {
  char name[32] = {0};
  receive(name, receive_number());
  for (size_t i = 0; i < object->length; i++) {
    if (strcmp(object->properties[i].utf8name, name) == 0) return &object->properties[i];
  }
  abort();
}

static void answer(napi_value exports) {
  napi_property_descriptor *kernel = receive_property(receive_property(exports)->value);
  size_t region_count = receive_number(), sizes[region_count + 1];
  char *regions[region_count + 1];
  for (size_t i = 0; i < region_count; i++) {
    sizes[i] = receive_number();
    receive(regions[i] = allocate(sizes[i]), sizes[i]);
  }
  struct napi_callback_info__ info = {receive_number(), .data = kernel->data};
  info.values = allocate(info.count * sizeof(napi_value));
  for (size_t i = 0; i < info.count; i++) {
    double words[4];
    receive(words, sizeof words);
    struct napi_value__ value = {words[0], .number = words[1]};
    if (value.type >= 0) value.data = regions[(size_t)words[1]] + (size_t)words[2], value.length = words[3];
    make(&info.values[i], value);
  }

  error_code = error_message = "";
  napi_value result = kernel->method(NULL, &info);
  for (size_t i = 0; i < region_count; i++) send(regions[i], sizes[i]);
  send_text(error_code);
  send_text(error_message);
  send_number(result ? result->type : 0);
  send_number(!result ? 0 : result->type == NUMBER ? result->number : result->length);
  for (size_t i = 0; result && i < result->length; i++) {
    napi_value array = result->properties[i].value;
    send_text(result->properties[i].utf8name);
    send_number(array->type);
    send(array->data, 4 * array->length);
  }
  fflush(stdout);
}

napi_value napi_register_module_v1(napi_env, napi_value);

int main(void) {
  napi_value exports;
  napi_create_object(NULL, &exports);
  napi_register_module_v1(NULL, exports);
  for (size_t kept = owned_count;;) {
    answer(exports);
    while (owned_count > kept) free(owned[--owned_count]);
  }
}
