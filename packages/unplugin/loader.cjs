/* global module */

// webpack and Rspack load a loader from its path. The work is done by the plugin that added it.
module.exports = function (code, map, meta) {
  this.getOptions().load(this, code, map, meta)
}

module.exports.pitch = function () {
  this.getOptions().pitch(this)
}
