/*eslint-disable block-scoped-var, id-length, no-control-regex, no-magic-numbers, no-mixed-operators, no-prototype-builtins, no-redeclare, no-shadow, no-var, sort-vars, default-case, jsdoc/require-param*/
import $protobuf from "protobufjs/minimal.js";

const $Reader = $protobuf.Reader, $Writer = $protobuf.Writer, $util = $protobuf.util;
const $Object = $util.global.Object, $undefined = $util.global.undefined, $Error = $util.global.Error, $RangeError = $util.global.RangeError, $TypeError = $util.global.TypeError, $String = $util.global.String, $Array = $util.global.Array, $Number = $util.global.Number, $Boolean = $util.global.Boolean, $parseInt = $util.global.parseInt, $BigInt = $util.global.BigInt, $isFinite = $util.global.isFinite;

const $root = $protobuf.roots["default"] || ($protobuf.roots["default"] = {});

export const bench = $root.bench = (() => {

    const bench = {};

    bench.Emoji = (function() {

        const Emoji = function (properties) {
            this.tags = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Emoji.prototype.hexcode = "";
        Emoji.prototype.glyph = "";
        Emoji.prototype.label = "";
        Emoji.prototype.tags = $util.emptyArray;
        Emoji.prototype.order = 0;

        Emoji.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.hexcode != null && $Object.hasOwnProperty.call(message, "hexcode") && message.hexcode !== "")
                writer.uint32(10).string(message.hexcode);
            if (message.glyph != null && $Object.hasOwnProperty.call(message, "glyph") && message.glyph !== "")
                writer.uint32(18).string(message.glyph);
            if (message.label != null && $Object.hasOwnProperty.call(message, "label") && message.label !== "")
                writer.uint32(26).string(message.label);
            if (message.tags != null && message.tags.length)
                for (let i = 0; i < message.tags.length; ++i)
                    writer.uint32(34).string(message.tags[i]);
            if (message.order != null && $Object.hasOwnProperty.call(message, "order") && message.order !== 0)
                writer.uint32(40).uint32(message.order);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Emoji.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Emoji();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.hexcode = value;
                        else
                            delete message.hexcode;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.glyph = value;
                        else
                            delete message.glyph;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.label = value;
                        else
                            delete message.label;
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if (!(message.tags && message.tags.length))
                            message.tags = [];
                        message.tags.push(reader.stringVerify());
                        continue;
                    }
                case 5: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.order = value;
                        else
                            delete message.order;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Emoji.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Emoji)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Emoji: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Emoji();
            if (object.hexcode != null)
                if (typeof object.hexcode !== "string" || object.hexcode.length)
                    message.hexcode = $String(object.hexcode);
            if (object.glyph != null)
                if (typeof object.glyph !== "string" || object.glyph.length)
                    message.glyph = $String(object.glyph);
            if (object.label != null)
                if (typeof object.label !== "string" || object.label.length)
                    message.label = $String(object.label);
            if (object.tags) {
                if (!$Array.isArray(object.tags))
                    throw $TypeError(".bench.Emoji.tags: array expected");
                message.tags = $Array(object.tags.length);
                for (let i = 0; i < object.tags.length; ++i)
                    message.tags[i] = $String(object.tags[i]);
            }
            if (object.order != null)
                if ($Number(object.order) !== 0)
                    message.order = object.order >>> 0;
            return message;
        };

        Emoji.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.tags = [];
            if (options.defaults) {
                object.hexcode = "";
                object.glyph = "";
                object.label = "";
                object.order = 0;
            }
            if (message.hexcode != null && $Object.hasOwnProperty.call(message, "hexcode"))
                object.hexcode = message.hexcode;
            if (message.glyph != null && $Object.hasOwnProperty.call(message, "glyph"))
                object.glyph = message.glyph;
            if (message.label != null && $Object.hasOwnProperty.call(message, "label"))
                object.label = message.label;
            if (message.tags && message.tags.length) {
                object.tags = $Array(message.tags.length);
                for (let j = 0; j < message.tags.length; ++j)
                    object.tags[j] = message.tags[j];
            }
            if (message.order != null && $Object.hasOwnProperty.call(message, "order"))
                object.order = message.order;
            return object;
        };

        Emoji.prototype.toJSON = function() {
            return Emoji.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Emoji;
    })();

    bench.Catalog = (function() {

        const Catalog = function (properties) {
            this.entries = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Catalog.prototype.entries = $util.emptyArray;

        Catalog.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.entries != null && message.entries.length)
                for (let i = 0; i < message.entries.length; ++i)
                    $root.bench.Emoji.encode(message.entries[i], writer.uint32(10).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Catalog.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Catalog();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if (!(message.entries && message.entries.length))
                            message.entries = [];
                        message.entries.push($root.bench.Emoji.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Catalog.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Catalog)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Catalog: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Catalog();
            if (object.entries) {
                if (!$Array.isArray(object.entries))
                    throw $TypeError(".bench.Catalog.entries: array expected");
                message.entries = $Array(object.entries.length);
                for (let i = 0; i < object.entries.length; ++i) {
                    if (!$util.isObject(object.entries[i]))
                        throw $TypeError(".bench.Catalog.entries: object expected");
                    message.entries[i] = $root.bench.Emoji.fromObject(object.entries[i], _depth + 1);
                }
            }
            return message;
        };

        Catalog.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.entries = [];
            if (message.entries && message.entries.length) {
                object.entries = $Array(message.entries.length);
                for (let j = 0; j < message.entries.length; ++j)
                    object.entries[j] = $root.bench.Emoji.toObject(message.entries[j], options, _depth + 1);
            }
            return object;
        };

        Catalog.prototype.toJSON = function() {
            return Catalog.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Catalog;
    })();

    bench.Translation = (function() {

        const Translation = function (properties) {
            this.passages = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Translation.prototype.language = "";
        Translation.prototype.passages = $util.emptyArray;

        Translation.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.language != null && $Object.hasOwnProperty.call(message, "language") && message.language !== "")
                writer.uint32(10).string(message.language);
            if (message.passages != null && message.passages.length)
                for (let i = 0; i < message.passages.length; ++i)
                    writer.uint32(18).string(message.passages[i]);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Translation.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Translation();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.language = value;
                        else
                            delete message.language;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if (!(message.passages && message.passages.length))
                            message.passages = [];
                        message.passages.push(reader.stringVerify());
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Translation.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Translation)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Translation: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Translation();
            if (object.language != null)
                if (typeof object.language !== "string" || object.language.length)
                    message.language = $String(object.language);
            if (object.passages) {
                if (!$Array.isArray(object.passages))
                    throw $TypeError(".bench.Translation.passages: array expected");
                message.passages = $Array(object.passages.length);
                for (let i = 0; i < object.passages.length; ++i)
                    message.passages[i] = $String(object.passages[i]);
            }
            return message;
        };

        Translation.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.passages = [];
            if (options.defaults)
                object.language = "";
            if (message.language != null && $Object.hasOwnProperty.call(message, "language"))
                object.language = message.language;
            if (message.passages && message.passages.length) {
                object.passages = $Array(message.passages.length);
                for (let j = 0; j < message.passages.length; ++j)
                    object.passages[j] = message.passages[j];
            }
            return object;
        };

        Translation.prototype.toJSON = function() {
            return Translation.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Translation;
    })();

    bench.Library = (function() {

        const Library = function (properties) {
            this.translations = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Library.prototype.translations = $util.emptyArray;

        Library.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.translations != null && message.translations.length)
                for (let i = 0; i < message.translations.length; ++i)
                    $root.bench.Translation.encode(message.translations[i], writer.uint32(10).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Library.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Library();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if (!(message.translations && message.translations.length))
                            message.translations = [];
                        message.translations.push($root.bench.Translation.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Library.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Library)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Library: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Library();
            if (object.translations) {
                if (!$Array.isArray(object.translations))
                    throw $TypeError(".bench.Library.translations: array expected");
                message.translations = $Array(object.translations.length);
                for (let i = 0; i < object.translations.length; ++i) {
                    if (!$util.isObject(object.translations[i]))
                        throw $TypeError(".bench.Library.translations: object expected");
                    message.translations[i] = $root.bench.Translation.fromObject(object.translations[i], _depth + 1);
                }
            }
            return message;
        };

        Library.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.translations = [];
            if (message.translations && message.translations.length) {
                object.translations = $Array(message.translations.length);
                for (let j = 0; j < message.translations.length; ++j)
                    object.translations[j] = $root.bench.Translation.toObject(message.translations[j], options, _depth + 1);
            }
            return object;
        };

        Library.prototype.toJSON = function() {
            return Library.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Library;
    })();

    bench.Resource = (function() {

        const Resource = function (properties) {
            this.attributes = {};
            this.related = {};
            this.items = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Resource.prototype.id = 0;
        Resource.prototype.node = "";
        Resource.prototype.url = "";
        Resource.prototype.created = "";
        Resource.prototype.updated = "";
        Resource.prototype.attributes = $util.emptyObject;
        Resource.prototype.related = $util.emptyObject;
        Resource.prototype.items = $util.emptyArray;

        Resource.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(8).uint32(message.id);
            if (message.node != null && $Object.hasOwnProperty.call(message, "node") && message.node !== "")
                writer.uint32(18).string(message.node);
            if (message.url != null && $Object.hasOwnProperty.call(message, "url") && message.url !== "")
                writer.uint32(26).string(message.url);
            if (message.created != null && $Object.hasOwnProperty.call(message, "created") && message.created !== "")
                writer.uint32(34).string(message.created);
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated") && message.updated !== "")
                writer.uint32(42).string(message.updated);
            if (message.attributes != null && $Object.hasOwnProperty.call(message, "attributes"))
                for (let keys = $Object.keys(message.attributes), i = 0; i < keys.length; ++i)
                    writer.uint32(50).fork().uint32(10).string(keys[i]).uint32(18).string(message.attributes[keys[i]]).ldelim();
            if (message.related != null && $Object.hasOwnProperty.call(message, "related"))
                for (let keys = $Object.keys(message.related), i = 0; i < keys.length; ++i) {
                    writer.uint32(58).fork().uint32(10).string(keys[i]);
                    $root.bench.Resource.encode(message.related[keys[i]], writer.uint32(18).fork(), _depth + 1).ldelim().ldelim();
                }
            if (message.items != null && message.items.length)
                for (let i = 0; i < message.items.length; ++i)
                    $root.bench.Resource.encode(message.items[i], writer.uint32(66).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Resource.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, key, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Resource();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.node = value;
                        else
                            delete message.node;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.url = value;
                        else
                            delete message.url;
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.created = value;
                        else
                            delete message.created;
                        continue;
                    }
                case 5: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.updated = value;
                        else
                            delete message.updated;
                        continue;
                    }
                case 6: {
                        if (wireType !== 2)
                            break;
                        if (message.attributes === $util.emptyObject)
                            message.attributes = {};
                        let end2 = reader.size() + reader.pos;
                        if (end2 > reader.len)
                            throw $RangeError("index out of range");
                        reader.len = end2;
                        key = "";
                        value = "";
                        while (reader.pos < end2) {
                            let tag2 = reader.tag();
                            wireType = tag2 & 7;
                            switch (tag2 >>>= 3) {
                            case 1:
                                if (wireType !== 2)
                                    break;
                                key = reader.stringVerify();
                                continue;
                            case 2:
                                if (wireType !== 2)
                                    break;
                                value = reader.stringVerify();
                                continue;
                            }
                            reader.skipType(wireType, _depth, tag2);
                        }
                        if (reader.pos !== end2)
                            throw $RangeError("index out of range");
                        reader.len = end;
                        if (key === "__proto__")
                            $util.makeProp(message.attributes, key);
                        message.attributes[key] = value;
                        continue;
                    }
                case 7: {
                        if (wireType !== 2)
                            break;
                        if (message.related === $util.emptyObject)
                            message.related = {};
                        let end2 = reader.size() + reader.pos;
                        if (end2 > reader.len)
                            throw $RangeError("index out of range");
                        reader.len = end2;
                        key = "";
                        value = null;
                        while (reader.pos < end2) {
                            let tag2 = reader.tag();
                            wireType = tag2 & 7;
                            switch (tag2 >>>= 3) {
                            case 1:
                                if (wireType !== 2)
                                    break;
                                key = reader.stringVerify();
                                continue;
                            case 2:
                                if (wireType !== 2)
                                    break;
                                value = $root.bench.Resource.decode(reader, reader.size(), $undefined, _depth + 1, value);
                                continue;
                            }
                            reader.skipType(wireType, _depth, tag2);
                        }
                        if (reader.pos !== end2)
                            throw $RangeError("index out of range");
                        reader.len = end;
                        if (key === "__proto__")
                            $util.makeProp(message.related, key);
                        message.related[key] = value || new $root.bench.Resource();
                        continue;
                    }
                case 8: {
                        if (wireType !== 2)
                            break;
                        if (!(message.items && message.items.length))
                            message.items = [];
                        message.items.push($root.bench.Resource.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Resource.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Resource)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Resource: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Resource();
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.node != null)
                if (typeof object.node !== "string" || object.node.length)
                    message.node = $String(object.node);
            if (object.url != null)
                if (typeof object.url !== "string" || object.url.length)
                    message.url = $String(object.url);
            if (object.created != null)
                if (typeof object.created !== "string" || object.created.length)
                    message.created = $String(object.created);
            if (object.updated != null)
                if (typeof object.updated !== "string" || object.updated.length)
                    message.updated = $String(object.updated);
            if (object.attributes) {
                if (!$util.isObject(object.attributes))
                    throw $TypeError(".bench.Resource.attributes: object expected");
                message.attributes = {};
                for (let keys = $Object.keys(object.attributes), i = 0; i < keys.length; ++i) {
                    if (keys[i] === "__proto__")
                        $util.makeProp(message.attributes, keys[i]);
                    message.attributes[keys[i]] = $String(object.attributes[keys[i]]);
                }
            }
            if (object.related) {
                if (!$util.isObject(object.related))
                    throw $TypeError(".bench.Resource.related: object expected");
                message.related = {};
                for (let keys = $Object.keys(object.related), i = 0; i < keys.length; ++i) {
                    if (keys[i] === "__proto__")
                        $util.makeProp(message.related, keys[i]);
                    if (!$util.isObject(object.related[keys[i]]))
                        throw $TypeError(".bench.Resource.related: object expected");
                    message.related[keys[i]] = $root.bench.Resource.fromObject(object.related[keys[i]], _depth + 1);
                }
            }
            if (object.items) {
                if (!$Array.isArray(object.items))
                    throw $TypeError(".bench.Resource.items: array expected");
                message.items = $Array(object.items.length);
                for (let i = 0; i < object.items.length; ++i) {
                    if (!$util.isObject(object.items[i]))
                        throw $TypeError(".bench.Resource.items: object expected");
                    message.items[i] = $root.bench.Resource.fromObject(object.items[i], _depth + 1);
                }
            }
            return message;
        };

        Resource.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.items = [];
            if (options.objects || options.defaults) {
                object.attributes = {};
                object.related = {};
            }
            if (options.defaults) {
                object.id = 0;
                object.node = "";
                object.url = "";
                object.created = "";
                object.updated = "";
            }
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.node != null && $Object.hasOwnProperty.call(message, "node"))
                object.node = message.node;
            if (message.url != null && $Object.hasOwnProperty.call(message, "url"))
                object.url = message.url;
            if (message.created != null && $Object.hasOwnProperty.call(message, "created"))
                object.created = message.created;
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated"))
                object.updated = message.updated;
            let keys2;
            if (message.attributes && (keys2 = $Object.keys(message.attributes)).length) {
                object.attributes = {};
                for (let j = 0; j < keys2.length; ++j) {
                    if (keys2[j] === "__proto__")
                        $util.makeProp(object.attributes, keys2[j]);
                    object.attributes[keys2[j]] = message.attributes[keys2[j]];
                }
            }
            if (message.related && (keys2 = $Object.keys(message.related)).length) {
                object.related = {};
                for (let j = 0; j < keys2.length; ++j) {
                    if (keys2[j] === "__proto__")
                        $util.makeProp(object.related, keys2[j]);
                    object.related[keys2[j]] = $root.bench.Resource.toObject(message.related[keys2[j]], options, _depth + 1);
                }
            }
            if (message.items && message.items.length) {
                object.items = $Array(message.items.length);
                for (let j = 0; j < message.items.length; ++j)
                    object.items[j] = $root.bench.Resource.toObject(message.items[j], options, _depth + 1);
            }
            return object;
        };

        Resource.prototype.toJSON = function() {
            return Resource.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Resource;
    })();

    bench.Exchange = (function() {

        const Exchange = function (properties) {
            this.headers = {};
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Exchange.prototype.method = "";
        Exchange.prototype.path = "";
        Exchange.prototype.status = 0;
        Exchange.prototype.headers = $util.emptyObject;
        Exchange.prototype.body = null;

        Exchange.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.method != null && $Object.hasOwnProperty.call(message, "method") && message.method !== "")
                writer.uint32(10).string(message.method);
            if (message.path != null && $Object.hasOwnProperty.call(message, "path") && message.path !== "")
                writer.uint32(18).string(message.path);
            if (message.status != null && $Object.hasOwnProperty.call(message, "status") && message.status !== 0)
                writer.uint32(24).uint32(message.status);
            if (message.headers != null && $Object.hasOwnProperty.call(message, "headers"))
                for (let keys = $Object.keys(message.headers), i = 0; i < keys.length; ++i)
                    writer.uint32(34).fork().uint32(10).string(keys[i]).uint32(18).string(message.headers[keys[i]]).ldelim();
            if (message.body != null && $Object.hasOwnProperty.call(message, "body"))
                $root.bench.Resource.encode(message.body, writer.uint32(42).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Exchange.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, key, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Exchange();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.method = value;
                        else
                            delete message.method;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.path = value;
                        else
                            delete message.path;
                        continue;
                    }
                case 3: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.status = value;
                        else
                            delete message.status;
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if (message.headers === $util.emptyObject)
                            message.headers = {};
                        let end2 = reader.size() + reader.pos;
                        if (end2 > reader.len)
                            throw $RangeError("index out of range");
                        reader.len = end2;
                        key = "";
                        value = "";
                        while (reader.pos < end2) {
                            let tag2 = reader.tag();
                            wireType = tag2 & 7;
                            switch (tag2 >>>= 3) {
                            case 1:
                                if (wireType !== 2)
                                    break;
                                key = reader.stringVerify();
                                continue;
                            case 2:
                                if (wireType !== 2)
                                    break;
                                value = reader.stringVerify();
                                continue;
                            }
                            reader.skipType(wireType, _depth, tag2);
                        }
                        if (reader.pos !== end2)
                            throw $RangeError("index out of range");
                        reader.len = end;
                        if (key === "__proto__")
                            $util.makeProp(message.headers, key);
                        message.headers[key] = value;
                        continue;
                    }
                case 5: {
                        if (wireType !== 2)
                            break;
                        message.body = $root.bench.Resource.decode(reader, reader.size(), $undefined, _depth + 1, message.body);
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Exchange.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Exchange)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Exchange: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Exchange();
            if (object.method != null)
                if (typeof object.method !== "string" || object.method.length)
                    message.method = $String(object.method);
            if (object.path != null)
                if (typeof object.path !== "string" || object.path.length)
                    message.path = $String(object.path);
            if (object.status != null)
                if ($Number(object.status) !== 0)
                    message.status = object.status >>> 0;
            if (object.headers) {
                if (!$util.isObject(object.headers))
                    throw $TypeError(".bench.Exchange.headers: object expected");
                message.headers = {};
                for (let keys = $Object.keys(object.headers), i = 0; i < keys.length; ++i) {
                    if (keys[i] === "__proto__")
                        $util.makeProp(message.headers, keys[i]);
                    message.headers[keys[i]] = $String(object.headers[keys[i]]);
                }
            }
            if (object.body != null) {
                if (!$util.isObject(object.body))
                    throw $TypeError(".bench.Exchange.body: object expected");
                message.body = $root.bench.Resource.fromObject(object.body, _depth + 1);
            }
            return message;
        };

        Exchange.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.objects || options.defaults)
                object.headers = {};
            if (options.defaults) {
                object.method = "";
                object.path = "";
                object.status = 0;
                object.body = null;
            }
            if (message.method != null && $Object.hasOwnProperty.call(message, "method"))
                object.method = message.method;
            if (message.path != null && $Object.hasOwnProperty.call(message, "path"))
                object.path = message.path;
            if (message.status != null && $Object.hasOwnProperty.call(message, "status"))
                object.status = message.status;
            let keys2;
            if (message.headers && (keys2 = $Object.keys(message.headers)).length) {
                object.headers = {};
                for (let j = 0; j < keys2.length; ++j) {
                    if (keys2[j] === "__proto__")
                        $util.makeProp(object.headers, keys2[j]);
                    object.headers[keys2[j]] = message.headers[keys2[j]];
                }
            }
            if (message.body != null && $Object.hasOwnProperty.call(message, "body"))
                object.body = $root.bench.Resource.toObject(message.body, options, _depth + 1);
            return object;
        };

        Exchange.prototype.toJSON = function() {
            return Exchange.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Exchange;
    })();

    bench.Account = (function() {

        const Account = function (properties) {
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Account.prototype.login = "";
        Account.prototype.id = 0;
        Account.prototype.node = "";
        Account.prototype.avatar = "";
        Account.prototype.url = "";
        Account.prototype.type = "";
        Account.prototype.admin = false;

        Account.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.login != null && $Object.hasOwnProperty.call(message, "login") && message.login !== "")
                writer.uint32(10).string(message.login);
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(16).uint32(message.id);
            if (message.node != null && $Object.hasOwnProperty.call(message, "node") && message.node !== "")
                writer.uint32(26).string(message.node);
            if (message.avatar != null && $Object.hasOwnProperty.call(message, "avatar") && message.avatar !== "")
                writer.uint32(34).string(message.avatar);
            if (message.url != null && $Object.hasOwnProperty.call(message, "url") && message.url !== "")
                writer.uint32(42).string(message.url);
            if (message.type != null && $Object.hasOwnProperty.call(message, "type") && message.type !== "")
                writer.uint32(50).string(message.type);
            if (message.admin != null && $Object.hasOwnProperty.call(message, "admin") && message.admin !== false)
                writer.uint32(56).bool(message.admin);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Account.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Account();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.login = value;
                        else
                            delete message.login;
                        continue;
                    }
                case 2: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.node = value;
                        else
                            delete message.node;
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.avatar = value;
                        else
                            delete message.avatar;
                        continue;
                    }
                case 5: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.url = value;
                        else
                            delete message.url;
                        continue;
                    }
                case 6: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.type = value;
                        else
                            delete message.type;
                        continue;
                    }
                case 7: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.admin = value;
                        else
                            delete message.admin;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Account.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Account)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Account: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Account();
            if (object.login != null)
                if (typeof object.login !== "string" || object.login.length)
                    message.login = $String(object.login);
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.node != null)
                if (typeof object.node !== "string" || object.node.length)
                    message.node = $String(object.node);
            if (object.avatar != null)
                if (typeof object.avatar !== "string" || object.avatar.length)
                    message.avatar = $String(object.avatar);
            if (object.url != null)
                if (typeof object.url !== "string" || object.url.length)
                    message.url = $String(object.url);
            if (object.type != null)
                if (typeof object.type !== "string" || object.type.length)
                    message.type = $String(object.type);
            if (object.admin != null)
                if (object.admin)
                    message.admin = $Boolean(object.admin);
            return message;
        };

        Account.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.defaults) {
                object.login = "";
                object.id = 0;
                object.node = "";
                object.avatar = "";
                object.url = "";
                object.type = "";
                object.admin = false;
            }
            if (message.login != null && $Object.hasOwnProperty.call(message, "login"))
                object.login = message.login;
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.node != null && $Object.hasOwnProperty.call(message, "node"))
                object.node = message.node;
            if (message.avatar != null && $Object.hasOwnProperty.call(message, "avatar"))
                object.avatar = message.avatar;
            if (message.url != null && $Object.hasOwnProperty.call(message, "url"))
                object.url = message.url;
            if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                object.type = message.type;
            if (message.admin != null && $Object.hasOwnProperty.call(message, "admin"))
                object.admin = message.admin;
            return object;
        };

        Account.prototype.toJSON = function() {
            return Account.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Account;
    })();

    bench.Repository = (function() {

        const Repository = function (properties) {
            this.topics = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Repository.prototype.id = 0;
        Repository.prototype.node = "";
        Repository.prototype.name = "";
        Repository.prototype.path = "";
        Repository.prototype.hidden = false;
        Repository.prototype.owner = null;
        Repository.prototype.page = "";
        Repository.prototype.description = null;
        Repository.prototype.fork = false;
        Repository.prototype.url = "";
        Repository.prototype.created = "";
        Repository.prototype.updated = "";
        Repository.prototype.pushed = "";
        Repository.prototype.homepage = null;
        Repository.prototype.size = 0;
        Repository.prototype.stars = 0;
        Repository.prototype.watchers = 0;
        Repository.prototype.language = null;
        Repository.prototype.issues = false;
        Repository.prototype.projects = false;
        Repository.prototype.wiki = false;
        Repository.prototype.pages = false;
        Repository.prototype.forks = 0;
        Repository.prototype.archived = false;
        Repository.prototype.disabled = false;
        Repository.prototype.open = 0;
        Repository.prototype.template = false;
        Repository.prototype.topics = $util.emptyArray;
        Repository.prototype.visibility = "";
        Repository.prototype.branch = "";

        let $oneOfFields;

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Repository.prototype, "_description", {
            get: $util.oneOfGetter($oneOfFields = ["description"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Repository.prototype, "_homepage", {
            get: $util.oneOfGetter($oneOfFields = ["homepage"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Repository.prototype, "_language", {
            get: $util.oneOfGetter($oneOfFields = ["language"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        Repository.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(8).uint32(message.id);
            if (message.node != null && $Object.hasOwnProperty.call(message, "node") && message.node !== "")
                writer.uint32(18).string(message.node);
            if (message.name != null && $Object.hasOwnProperty.call(message, "name") && message.name !== "")
                writer.uint32(26).string(message.name);
            if (message.path != null && $Object.hasOwnProperty.call(message, "path") && message.path !== "")
                writer.uint32(34).string(message.path);
            if (message.hidden != null && $Object.hasOwnProperty.call(message, "hidden") && message.hidden !== false)
                writer.uint32(40).bool(message.hidden);
            if (message.owner != null && $Object.hasOwnProperty.call(message, "owner"))
                $root.bench.Account.encode(message.owner, writer.uint32(50).fork(), _depth + 1).ldelim();
            if (message.page != null && $Object.hasOwnProperty.call(message, "page") && message.page !== "")
                writer.uint32(58).string(message.page);
            if (message.description != null && $Object.hasOwnProperty.call(message, "description"))
                writer.uint32(66).string(message.description);
            if (message.fork != null && $Object.hasOwnProperty.call(message, "fork") && message.fork !== false)
                writer.uint32(72).bool(message.fork);
            if (message.url != null && $Object.hasOwnProperty.call(message, "url") && message.url !== "")
                writer.uint32(82).string(message.url);
            if (message.created != null && $Object.hasOwnProperty.call(message, "created") && message.created !== "")
                writer.uint32(90).string(message.created);
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated") && message.updated !== "")
                writer.uint32(98).string(message.updated);
            if (message.pushed != null && $Object.hasOwnProperty.call(message, "pushed") && message.pushed !== "")
                writer.uint32(106).string(message.pushed);
            if (message.homepage != null && $Object.hasOwnProperty.call(message, "homepage"))
                writer.uint32(114).string(message.homepage);
            if (message.size != null && $Object.hasOwnProperty.call(message, "size") && message.size !== 0)
                writer.uint32(120).uint32(message.size);
            if (message.stars != null && $Object.hasOwnProperty.call(message, "stars") && message.stars !== 0)
                writer.uint32(128).uint32(message.stars);
            if (message.watchers != null && $Object.hasOwnProperty.call(message, "watchers") && message.watchers !== 0)
                writer.uint32(136).uint32(message.watchers);
            if (message.language != null && $Object.hasOwnProperty.call(message, "language"))
                writer.uint32(146).string(message.language);
            if (message.issues != null && $Object.hasOwnProperty.call(message, "issues") && message.issues !== false)
                writer.uint32(152).bool(message.issues);
            if (message.projects != null && $Object.hasOwnProperty.call(message, "projects") && message.projects !== false)
                writer.uint32(160).bool(message.projects);
            if (message.wiki != null && $Object.hasOwnProperty.call(message, "wiki") && message.wiki !== false)
                writer.uint32(168).bool(message.wiki);
            if (message.pages != null && $Object.hasOwnProperty.call(message, "pages") && message.pages !== false)
                writer.uint32(176).bool(message.pages);
            if (message.forks != null && $Object.hasOwnProperty.call(message, "forks") && message.forks !== 0)
                writer.uint32(184).uint32(message.forks);
            if (message.archived != null && $Object.hasOwnProperty.call(message, "archived") && message.archived !== false)
                writer.uint32(192).bool(message.archived);
            if (message.disabled != null && $Object.hasOwnProperty.call(message, "disabled") && message.disabled !== false)
                writer.uint32(200).bool(message.disabled);
            if (message.open != null && $Object.hasOwnProperty.call(message, "open") && message.open !== 0)
                writer.uint32(208).uint32(message.open);
            if (message.template != null && $Object.hasOwnProperty.call(message, "template") && message.template !== false)
                writer.uint32(216).bool(message.template);
            if (message.topics != null && message.topics.length)
                for (let i = 0; i < message.topics.length; ++i)
                    writer.uint32(226).string(message.topics[i]);
            if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility") && message.visibility !== "")
                writer.uint32(234).string(message.visibility);
            if (message.branch != null && $Object.hasOwnProperty.call(message, "branch") && message.branch !== "")
                writer.uint32(242).string(message.branch);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Repository.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Repository();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.node = value;
                        else
                            delete message.node;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.name = value;
                        else
                            delete message.name;
                        continue;
                    }
                case 4: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.path = value;
                        else
                            delete message.path;
                        continue;
                    }
                case 5: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.hidden = value;
                        else
                            delete message.hidden;
                        continue;
                    }
                case 6: {
                        if (wireType !== 2)
                            break;
                        message.owner = $root.bench.Account.decode(reader, reader.size(), $undefined, _depth + 1, message.owner);
                        continue;
                    }
                case 7: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.page = value;
                        else
                            delete message.page;
                        continue;
                    }
                case 8: {
                        if (wireType !== 2)
                            break;
                        message.description = reader.stringVerify();
                        message._description = "description";
                        continue;
                    }
                case 9: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.fork = value;
                        else
                            delete message.fork;
                        continue;
                    }
                case 10: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.url = value;
                        else
                            delete message.url;
                        continue;
                    }
                case 11: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.created = value;
                        else
                            delete message.created;
                        continue;
                    }
                case 12: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.updated = value;
                        else
                            delete message.updated;
                        continue;
                    }
                case 13: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.pushed = value;
                        else
                            delete message.pushed;
                        continue;
                    }
                case 14: {
                        if (wireType !== 2)
                            break;
                        message.homepage = reader.stringVerify();
                        message._homepage = "homepage";
                        continue;
                    }
                case 15: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.size = value;
                        else
                            delete message.size;
                        continue;
                    }
                case 16: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.stars = value;
                        else
                            delete message.stars;
                        continue;
                    }
                case 17: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.watchers = value;
                        else
                            delete message.watchers;
                        continue;
                    }
                case 18: {
                        if (wireType !== 2)
                            break;
                        message.language = reader.stringVerify();
                        message._language = "language";
                        continue;
                    }
                case 19: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.issues = value;
                        else
                            delete message.issues;
                        continue;
                    }
                case 20: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.projects = value;
                        else
                            delete message.projects;
                        continue;
                    }
                case 21: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.wiki = value;
                        else
                            delete message.wiki;
                        continue;
                    }
                case 22: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.pages = value;
                        else
                            delete message.pages;
                        continue;
                    }
                case 23: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.forks = value;
                        else
                            delete message.forks;
                        continue;
                    }
                case 24: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.archived = value;
                        else
                            delete message.archived;
                        continue;
                    }
                case 25: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.disabled = value;
                        else
                            delete message.disabled;
                        continue;
                    }
                case 26: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.open = value;
                        else
                            delete message.open;
                        continue;
                    }
                case 27: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.template = value;
                        else
                            delete message.template;
                        continue;
                    }
                case 28: {
                        if (wireType !== 2)
                            break;
                        if (!(message.topics && message.topics.length))
                            message.topics = [];
                        message.topics.push(reader.stringVerify());
                        continue;
                    }
                case 29: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.visibility = value;
                        else
                            delete message.visibility;
                        continue;
                    }
                case 30: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.branch = value;
                        else
                            delete message.branch;
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Repository.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Repository)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Repository: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Repository();
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.node != null)
                if (typeof object.node !== "string" || object.node.length)
                    message.node = $String(object.node);
            if (object.name != null)
                if (typeof object.name !== "string" || object.name.length)
                    message.name = $String(object.name);
            if (object.path != null)
                if (typeof object.path !== "string" || object.path.length)
                    message.path = $String(object.path);
            if (object.hidden != null)
                if (object.hidden)
                    message.hidden = $Boolean(object.hidden);
            if (object.owner != null) {
                if (!$util.isObject(object.owner))
                    throw $TypeError(".bench.Repository.owner: object expected");
                message.owner = $root.bench.Account.fromObject(object.owner, _depth + 1);
            }
            if (object.page != null)
                if (typeof object.page !== "string" || object.page.length)
                    message.page = $String(object.page);
            if (object.description != null)
                message.description = $String(object.description);
            if (object.fork != null)
                if (object.fork)
                    message.fork = $Boolean(object.fork);
            if (object.url != null)
                if (typeof object.url !== "string" || object.url.length)
                    message.url = $String(object.url);
            if (object.created != null)
                if (typeof object.created !== "string" || object.created.length)
                    message.created = $String(object.created);
            if (object.updated != null)
                if (typeof object.updated !== "string" || object.updated.length)
                    message.updated = $String(object.updated);
            if (object.pushed != null)
                if (typeof object.pushed !== "string" || object.pushed.length)
                    message.pushed = $String(object.pushed);
            if (object.homepage != null)
                message.homepage = $String(object.homepage);
            if (object.size != null)
                if ($Number(object.size) !== 0)
                    message.size = object.size >>> 0;
            if (object.stars != null)
                if ($Number(object.stars) !== 0)
                    message.stars = object.stars >>> 0;
            if (object.watchers != null)
                if ($Number(object.watchers) !== 0)
                    message.watchers = object.watchers >>> 0;
            if (object.language != null)
                message.language = $String(object.language);
            if (object.issues != null)
                if (object.issues)
                    message.issues = $Boolean(object.issues);
            if (object.projects != null)
                if (object.projects)
                    message.projects = $Boolean(object.projects);
            if (object.wiki != null)
                if (object.wiki)
                    message.wiki = $Boolean(object.wiki);
            if (object.pages != null)
                if (object.pages)
                    message.pages = $Boolean(object.pages);
            if (object.forks != null)
                if ($Number(object.forks) !== 0)
                    message.forks = object.forks >>> 0;
            if (object.archived != null)
                if (object.archived)
                    message.archived = $Boolean(object.archived);
            if (object.disabled != null)
                if (object.disabled)
                    message.disabled = $Boolean(object.disabled);
            if (object.open != null)
                if ($Number(object.open) !== 0)
                    message.open = object.open >>> 0;
            if (object.template != null)
                if (object.template)
                    message.template = $Boolean(object.template);
            if (object.topics) {
                if (!$Array.isArray(object.topics))
                    throw $TypeError(".bench.Repository.topics: array expected");
                message.topics = $Array(object.topics.length);
                for (let i = 0; i < object.topics.length; ++i)
                    message.topics[i] = $String(object.topics[i]);
            }
            if (object.visibility != null)
                if (typeof object.visibility !== "string" || object.visibility.length)
                    message.visibility = $String(object.visibility);
            if (object.branch != null)
                if (typeof object.branch !== "string" || object.branch.length)
                    message.branch = $String(object.branch);
            return message;
        };

        Repository.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.topics = [];
            if (options.defaults) {
                object.id = 0;
                object.node = "";
                object.name = "";
                object.path = "";
                object.hidden = false;
                object.owner = null;
                object.page = "";
                object.fork = false;
                object.url = "";
                object.created = "";
                object.updated = "";
                object.pushed = "";
                object.size = 0;
                object.stars = 0;
                object.watchers = 0;
                object.issues = false;
                object.projects = false;
                object.wiki = false;
                object.pages = false;
                object.forks = 0;
                object.archived = false;
                object.disabled = false;
                object.open = 0;
                object.template = false;
                object.visibility = "";
                object.branch = "";
            }
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.node != null && $Object.hasOwnProperty.call(message, "node"))
                object.node = message.node;
            if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                object.name = message.name;
            if (message.path != null && $Object.hasOwnProperty.call(message, "path"))
                object.path = message.path;
            if (message.hidden != null && $Object.hasOwnProperty.call(message, "hidden"))
                object.hidden = message.hidden;
            if (message.owner != null && $Object.hasOwnProperty.call(message, "owner"))
                object.owner = $root.bench.Account.toObject(message.owner, options, _depth + 1);
            if (message.page != null && $Object.hasOwnProperty.call(message, "page"))
                object.page = message.page;
            if (message.description != null && $Object.hasOwnProperty.call(message, "description"))
                object.description = message.description;
            if (message.fork != null && $Object.hasOwnProperty.call(message, "fork"))
                object.fork = message.fork;
            if (message.url != null && $Object.hasOwnProperty.call(message, "url"))
                object.url = message.url;
            if (message.created != null && $Object.hasOwnProperty.call(message, "created"))
                object.created = message.created;
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated"))
                object.updated = message.updated;
            if (message.pushed != null && $Object.hasOwnProperty.call(message, "pushed"))
                object.pushed = message.pushed;
            if (message.homepage != null && $Object.hasOwnProperty.call(message, "homepage"))
                object.homepage = message.homepage;
            if (message.size != null && $Object.hasOwnProperty.call(message, "size"))
                object.size = message.size;
            if (message.stars != null && $Object.hasOwnProperty.call(message, "stars"))
                object.stars = message.stars;
            if (message.watchers != null && $Object.hasOwnProperty.call(message, "watchers"))
                object.watchers = message.watchers;
            if (message.language != null && $Object.hasOwnProperty.call(message, "language"))
                object.language = message.language;
            if (message.issues != null && $Object.hasOwnProperty.call(message, "issues"))
                object.issues = message.issues;
            if (message.projects != null && $Object.hasOwnProperty.call(message, "projects"))
                object.projects = message.projects;
            if (message.wiki != null && $Object.hasOwnProperty.call(message, "wiki"))
                object.wiki = message.wiki;
            if (message.pages != null && $Object.hasOwnProperty.call(message, "pages"))
                object.pages = message.pages;
            if (message.forks != null && $Object.hasOwnProperty.call(message, "forks"))
                object.forks = message.forks;
            if (message.archived != null && $Object.hasOwnProperty.call(message, "archived"))
                object.archived = message.archived;
            if (message.disabled != null && $Object.hasOwnProperty.call(message, "disabled"))
                object.disabled = message.disabled;
            if (message.open != null && $Object.hasOwnProperty.call(message, "open"))
                object.open = message.open;
            if (message.template != null && $Object.hasOwnProperty.call(message, "template"))
                object.template = message.template;
            if (message.topics && message.topics.length) {
                object.topics = $Array(message.topics.length);
                for (let j = 0; j < message.topics.length; ++j)
                    object.topics[j] = message.topics[j];
            }
            if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility"))
                object.visibility = message.visibility;
            if (message.branch != null && $Object.hasOwnProperty.call(message, "branch"))
                object.branch = message.branch;
            return object;
        };

        Repository.prototype.toJSON = function() {
            return Repository.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Repository;
    })();

    bench.Issue = (function() {

        const Issue = function (properties) {
            this.labels = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Issue.prototype.url = "";
        Issue.prototype.repository = "";
        Issue.prototype.page = "";
        Issue.prototype.id = 0;
        Issue.prototype.node = "";
        Issue.prototype.number = 0;
        Issue.prototype.title = "";
        Issue.prototype.user = null;
        Issue.prototype.labels = $util.emptyArray;
        Issue.prototype.state = "";
        Issue.prototype.locked = false;
        Issue.prototype.assignee = null;
        Issue.prototype.milestone = null;
        Issue.prototype.comments = 0;
        Issue.prototype.created = "";
        Issue.prototype.updated = "";
        Issue.prototype.closed = null;
        Issue.prototype.association = "";
        Issue.prototype.lock = null;
        Issue.prototype.body = null;
        Issue.prototype.reactions = 0;
        Issue.prototype.reason = null;

        let $oneOfFields;

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Issue.prototype, "_milestone", {
            get: $util.oneOfGetter($oneOfFields = ["milestone"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Issue.prototype, "_closed", {
            get: $util.oneOfGetter($oneOfFields = ["closed"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Issue.prototype, "_lock", {
            get: $util.oneOfGetter($oneOfFields = ["lock"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Issue.prototype, "_body", {
            get: $util.oneOfGetter($oneOfFields = ["body"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        // Virtual OneOf for proto3 optional field
        $Object.defineProperty(Issue.prototype, "_reason", {
            get: $util.oneOfGetter($oneOfFields = ["reason"]),
            set: $util.oneOfSetter($oneOfFields)
        });

        Issue.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.url != null && $Object.hasOwnProperty.call(message, "url") && message.url !== "")
                writer.uint32(10).string(message.url);
            if (message.repository != null && $Object.hasOwnProperty.call(message, "repository") && message.repository !== "")
                writer.uint32(18).string(message.repository);
            if (message.page != null && $Object.hasOwnProperty.call(message, "page") && message.page !== "")
                writer.uint32(26).string(message.page);
            if (message.id != null && $Object.hasOwnProperty.call(message, "id") && message.id !== 0)
                writer.uint32(32).uint32(message.id);
            if (message.node != null && $Object.hasOwnProperty.call(message, "node") && message.node !== "")
                writer.uint32(42).string(message.node);
            if (message.number != null && $Object.hasOwnProperty.call(message, "number") && message.number !== 0)
                writer.uint32(48).uint32(message.number);
            if (message.title != null && $Object.hasOwnProperty.call(message, "title") && message.title !== "")
                writer.uint32(58).string(message.title);
            if (message.user != null && $Object.hasOwnProperty.call(message, "user"))
                $root.bench.Account.encode(message.user, writer.uint32(66).fork(), _depth + 1).ldelim();
            if (message.labels != null && message.labels.length)
                for (let i = 0; i < message.labels.length; ++i)
                    writer.uint32(74).string(message.labels[i]);
            if (message.state != null && $Object.hasOwnProperty.call(message, "state") && message.state !== "")
                writer.uint32(82).string(message.state);
            if (message.locked != null && $Object.hasOwnProperty.call(message, "locked") && message.locked !== false)
                writer.uint32(88).bool(message.locked);
            if (message.assignee != null && $Object.hasOwnProperty.call(message, "assignee"))
                $root.bench.Account.encode(message.assignee, writer.uint32(98).fork(), _depth + 1).ldelim();
            if (message.milestone != null && $Object.hasOwnProperty.call(message, "milestone"))
                writer.uint32(106).string(message.milestone);
            if (message.comments != null && $Object.hasOwnProperty.call(message, "comments") && message.comments !== 0)
                writer.uint32(112).uint32(message.comments);
            if (message.created != null && $Object.hasOwnProperty.call(message, "created") && message.created !== "")
                writer.uint32(122).string(message.created);
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated") && message.updated !== "")
                writer.uint32(130).string(message.updated);
            if (message.closed != null && $Object.hasOwnProperty.call(message, "closed"))
                writer.uint32(138).string(message.closed);
            if (message.association != null && $Object.hasOwnProperty.call(message, "association") && message.association !== "")
                writer.uint32(146).string(message.association);
            if (message.lock != null && $Object.hasOwnProperty.call(message, "lock"))
                writer.uint32(154).string(message.lock);
            if (message.body != null && $Object.hasOwnProperty.call(message, "body"))
                writer.uint32(162).string(message.body);
            if (message.reactions != null && $Object.hasOwnProperty.call(message, "reactions") && message.reactions !== 0)
                writer.uint32(168).uint32(message.reactions);
            if (message.reason != null && $Object.hasOwnProperty.call(message, "reason"))
                writer.uint32(178).string(message.reason);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Issue.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Issue();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.url = value;
                        else
                            delete message.url;
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.repository = value;
                        else
                            delete message.repository;
                        continue;
                    }
                case 3: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.page = value;
                        else
                            delete message.page;
                        continue;
                    }
                case 4: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.id = value;
                        else
                            delete message.id;
                        continue;
                    }
                case 5: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.node = value;
                        else
                            delete message.node;
                        continue;
                    }
                case 6: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.number = value;
                        else
                            delete message.number;
                        continue;
                    }
                case 7: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.title = value;
                        else
                            delete message.title;
                        continue;
                    }
                case 8: {
                        if (wireType !== 2)
                            break;
                        message.user = $root.bench.Account.decode(reader, reader.size(), $undefined, _depth + 1, message.user);
                        continue;
                    }
                case 9: {
                        if (wireType !== 2)
                            break;
                        if (!(message.labels && message.labels.length))
                            message.labels = [];
                        message.labels.push(reader.stringVerify());
                        continue;
                    }
                case 10: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.state = value;
                        else
                            delete message.state;
                        continue;
                    }
                case 11: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.bool())
                            message.locked = value;
                        else
                            delete message.locked;
                        continue;
                    }
                case 12: {
                        if (wireType !== 2)
                            break;
                        message.assignee = $root.bench.Account.decode(reader, reader.size(), $undefined, _depth + 1, message.assignee);
                        continue;
                    }
                case 13: {
                        if (wireType !== 2)
                            break;
                        message.milestone = reader.stringVerify();
                        message._milestone = "milestone";
                        continue;
                    }
                case 14: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.comments = value;
                        else
                            delete message.comments;
                        continue;
                    }
                case 15: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.created = value;
                        else
                            delete message.created;
                        continue;
                    }
                case 16: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.updated = value;
                        else
                            delete message.updated;
                        continue;
                    }
                case 17: {
                        if (wireType !== 2)
                            break;
                        message.closed = reader.stringVerify();
                        message._closed = "closed";
                        continue;
                    }
                case 18: {
                        if (wireType !== 2)
                            break;
                        if ((value = reader.stringVerify()).length)
                            message.association = value;
                        else
                            delete message.association;
                        continue;
                    }
                case 19: {
                        if (wireType !== 2)
                            break;
                        message.lock = reader.stringVerify();
                        message._lock = "lock";
                        continue;
                    }
                case 20: {
                        if (wireType !== 2)
                            break;
                        message.body = reader.stringVerify();
                        message._body = "body";
                        continue;
                    }
                case 21: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.reactions = value;
                        else
                            delete message.reactions;
                        continue;
                    }
                case 22: {
                        if (wireType !== 2)
                            break;
                        message.reason = reader.stringVerify();
                        message._reason = "reason";
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Issue.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Issue)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Issue: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Issue();
            if (object.url != null)
                if (typeof object.url !== "string" || object.url.length)
                    message.url = $String(object.url);
            if (object.repository != null)
                if (typeof object.repository !== "string" || object.repository.length)
                    message.repository = $String(object.repository);
            if (object.page != null)
                if (typeof object.page !== "string" || object.page.length)
                    message.page = $String(object.page);
            if (object.id != null)
                if ($Number(object.id) !== 0)
                    message.id = object.id >>> 0;
            if (object.node != null)
                if (typeof object.node !== "string" || object.node.length)
                    message.node = $String(object.node);
            if (object.number != null)
                if ($Number(object.number) !== 0)
                    message.number = object.number >>> 0;
            if (object.title != null)
                if (typeof object.title !== "string" || object.title.length)
                    message.title = $String(object.title);
            if (object.user != null) {
                if (!$util.isObject(object.user))
                    throw $TypeError(".bench.Issue.user: object expected");
                message.user = $root.bench.Account.fromObject(object.user, _depth + 1);
            }
            if (object.labels) {
                if (!$Array.isArray(object.labels))
                    throw $TypeError(".bench.Issue.labels: array expected");
                message.labels = $Array(object.labels.length);
                for (let i = 0; i < object.labels.length; ++i)
                    message.labels[i] = $String(object.labels[i]);
            }
            if (object.state != null)
                if (typeof object.state !== "string" || object.state.length)
                    message.state = $String(object.state);
            if (object.locked != null)
                if (object.locked)
                    message.locked = $Boolean(object.locked);
            if (object.assignee != null) {
                if (!$util.isObject(object.assignee))
                    throw $TypeError(".bench.Issue.assignee: object expected");
                message.assignee = $root.bench.Account.fromObject(object.assignee, _depth + 1);
            }
            if (object.milestone != null)
                message.milestone = $String(object.milestone);
            if (object.comments != null)
                if ($Number(object.comments) !== 0)
                    message.comments = object.comments >>> 0;
            if (object.created != null)
                if (typeof object.created !== "string" || object.created.length)
                    message.created = $String(object.created);
            if (object.updated != null)
                if (typeof object.updated !== "string" || object.updated.length)
                    message.updated = $String(object.updated);
            if (object.closed != null)
                message.closed = $String(object.closed);
            if (object.association != null)
                if (typeof object.association !== "string" || object.association.length)
                    message.association = $String(object.association);
            if (object.lock != null)
                message.lock = $String(object.lock);
            if (object.body != null)
                message.body = $String(object.body);
            if (object.reactions != null)
                if ($Number(object.reactions) !== 0)
                    message.reactions = object.reactions >>> 0;
            if (object.reason != null)
                message.reason = $String(object.reason);
            return message;
        };

        Issue.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.labels = [];
            if (options.defaults) {
                object.url = "";
                object.repository = "";
                object.page = "";
                object.id = 0;
                object.node = "";
                object.number = 0;
                object.title = "";
                object.user = null;
                object.state = "";
                object.locked = false;
                object.assignee = null;
                object.comments = 0;
                object.created = "";
                object.updated = "";
                object.association = "";
                object.reactions = 0;
            }
            if (message.url != null && $Object.hasOwnProperty.call(message, "url"))
                object.url = message.url;
            if (message.repository != null && $Object.hasOwnProperty.call(message, "repository"))
                object.repository = message.repository;
            if (message.page != null && $Object.hasOwnProperty.call(message, "page"))
                object.page = message.page;
            if (message.id != null && $Object.hasOwnProperty.call(message, "id"))
                object.id = message.id;
            if (message.node != null && $Object.hasOwnProperty.call(message, "node"))
                object.node = message.node;
            if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                object.number = message.number;
            if (message.title != null && $Object.hasOwnProperty.call(message, "title"))
                object.title = message.title;
            if (message.user != null && $Object.hasOwnProperty.call(message, "user"))
                object.user = $root.bench.Account.toObject(message.user, options, _depth + 1);
            if (message.labels && message.labels.length) {
                object.labels = $Array(message.labels.length);
                for (let j = 0; j < message.labels.length; ++j)
                    object.labels[j] = message.labels[j];
            }
            if (message.state != null && $Object.hasOwnProperty.call(message, "state"))
                object.state = message.state;
            if (message.locked != null && $Object.hasOwnProperty.call(message, "locked"))
                object.locked = message.locked;
            if (message.assignee != null && $Object.hasOwnProperty.call(message, "assignee"))
                object.assignee = $root.bench.Account.toObject(message.assignee, options, _depth + 1);
            if (message.milestone != null && $Object.hasOwnProperty.call(message, "milestone"))
                object.milestone = message.milestone;
            if (message.comments != null && $Object.hasOwnProperty.call(message, "comments"))
                object.comments = message.comments;
            if (message.created != null && $Object.hasOwnProperty.call(message, "created"))
                object.created = message.created;
            if (message.updated != null && $Object.hasOwnProperty.call(message, "updated"))
                object.updated = message.updated;
            if (message.closed != null && $Object.hasOwnProperty.call(message, "closed"))
                object.closed = message.closed;
            if (message.association != null && $Object.hasOwnProperty.call(message, "association"))
                object.association = message.association;
            if (message.lock != null && $Object.hasOwnProperty.call(message, "lock"))
                object.lock = message.lock;
            if (message.body != null && $Object.hasOwnProperty.call(message, "body"))
                object.body = message.body;
            if (message.reactions != null && $Object.hasOwnProperty.call(message, "reactions"))
                object.reactions = message.reactions;
            if (message.reason != null && $Object.hasOwnProperty.call(message, "reason"))
                object.reason = message.reason;
            return object;
        };

        Issue.prototype.toJSON = function() {
            return Issue.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Issue;
    })();

    bench.Records = (function() {

        const Records = function (properties) {
            this.repositories = [];
            this.issues = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Records.prototype.repositories = $util.emptyArray;
        Records.prototype.issues = $util.emptyArray;

        Records.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.repositories != null && message.repositories.length)
                for (let i = 0; i < message.repositories.length; ++i)
                    $root.bench.Repository.encode(message.repositories[i], writer.uint32(10).fork(), _depth + 1).ldelim();
            if (message.issues != null && message.issues.length)
                for (let i = 0; i < message.issues.length; ++i)
                    $root.bench.Issue.encode(message.issues[i], writer.uint32(18).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Records.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Records();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if (!(message.repositories && message.repositories.length))
                            message.repositories = [];
                        message.repositories.push($root.bench.Repository.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                case 2: {
                        if (wireType !== 2)
                            break;
                        if (!(message.issues && message.issues.length))
                            message.issues = [];
                        message.issues.push($root.bench.Issue.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Records.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Records)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Records: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Records();
            if (object.repositories) {
                if (!$Array.isArray(object.repositories))
                    throw $TypeError(".bench.Records.repositories: array expected");
                message.repositories = $Array(object.repositories.length);
                for (let i = 0; i < object.repositories.length; ++i) {
                    if (!$util.isObject(object.repositories[i]))
                        throw $TypeError(".bench.Records.repositories: object expected");
                    message.repositories[i] = $root.bench.Repository.fromObject(object.repositories[i], _depth + 1);
                }
            }
            if (object.issues) {
                if (!$Array.isArray(object.issues))
                    throw $TypeError(".bench.Records.issues: array expected");
                message.issues = $Array(object.issues.length);
                for (let i = 0; i < object.issues.length; ++i) {
                    if (!$util.isObject(object.issues[i]))
                        throw $TypeError(".bench.Records.issues: object expected");
                    message.issues[i] = $root.bench.Issue.fromObject(object.issues[i], _depth + 1);
                }
            }
            return message;
        };

        Records.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults) {
                object.repositories = [];
                object.issues = [];
            }
            if (message.repositories && message.repositories.length) {
                object.repositories = $Array(message.repositories.length);
                for (let j = 0; j < message.repositories.length; ++j)
                    object.repositories[j] = $root.bench.Repository.toObject(message.repositories[j], options, _depth + 1);
            }
            if (message.issues && message.issues.length) {
                object.issues = $Array(message.issues.length);
                for (let j = 0; j < message.issues.length; ++j)
                    object.issues[j] = $root.bench.Issue.toObject(message.issues[j], options, _depth + 1);
            }
            return object;
        };

        Records.prototype.toJSON = function() {
            return Records.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Records;
    })();

    bench.Sample = (function() {

        const Sample = function (properties) {
            this.levels = [];
            this.points = [];
            this.steps = [];
            this.totals = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Sample.prototype.speed = 0;
        Sample.prototype.time = 0;
        Sample.prototype.count = 0;
        Sample.prototype.change = 0;
        Sample.prototype.stamp = $util.Long ? $util.Long.fromBits(0,0,false) : 0;
        Sample.prototype.levels = $util.emptyArray;
        Sample.prototype.points = $util.emptyArray;
        Sample.prototype.steps = $util.emptyArray;
        Sample.prototype.totals = $util.emptyArray;

        Sample.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.speed != null && $Object.hasOwnProperty.call(message, "speed") && !$Object.is(message.speed, 0))
                writer.uint32(13).float(message.speed);
            if (message.time != null && $Object.hasOwnProperty.call(message, "time") && !$Object.is(message.time, 0))
                writer.uint32(17).double(message.time);
            if (message.count != null && $Object.hasOwnProperty.call(message, "count") && message.count !== 0)
                writer.uint32(24).uint32(message.count);
            if (message.change != null && $Object.hasOwnProperty.call(message, "change") && message.change !== 0)
                writer.uint32(32).sint32(message.change);
            if (message.stamp != null && $Object.hasOwnProperty.call(message, "stamp") && (typeof message.stamp === "object" ? message.stamp.low || message.stamp.high : message.stamp !== 0))
                writer.uint32(40).int64(message.stamp);
            if (message.levels != null && message.levels.length)
                writer.uint32(50).floats(message.levels);
            if (message.points != null && message.points.length)
                writer.uint32(58).doubles(message.points);
            if (message.steps != null && message.steps.length)
                writer.uint32(66).int32s(message.steps);
            if (message.totals != null && message.totals.length)
                writer.uint32(74).uint64s(message.totals);
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Sample.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message, value;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Sample();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 5)
                            break;
                        if (!$Object.is(value = reader.float(), 0))
                            message.speed = value;
                        else
                            delete message.speed;
                        continue;
                    }
                case 2: {
                        if (wireType !== 1)
                            break;
                        if (!$Object.is(value = reader.double(), 0))
                            message.time = value;
                        else
                            delete message.time;
                        continue;
                    }
                case 3: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.uint32())
                            message.count = value;
                        else
                            delete message.count;
                        continue;
                    }
                case 4: {
                        if (wireType !== 0)
                            break;
                        if (value = reader.sint32())
                            message.change = value;
                        else
                            delete message.change;
                        continue;
                    }
                case 5: {
                        if (wireType !== 0)
                            break;
                        if (typeof (value = reader.int64()) === "object" ? value.low || value.high : value !== 0)
                            message.stamp = value;
                        else
                            delete message.stamp;
                        continue;
                    }
                case 6: {
                        if (wireType === 2) {
                            if (!(message.levels && message.levels.length))
                                message.levels = [];
                            reader.floats(message.levels);
                            continue;
                        }
                        if (wireType !== 5)
                            break;
                        if (!(message.levels && message.levels.length))
                            message.levels = [];
                        message.levels.push(reader.float());
                        continue;
                    }
                case 7: {
                        if (wireType === 2) {
                            if (!(message.points && message.points.length))
                                message.points = [];
                            reader.doubles(message.points);
                            continue;
                        }
                        if (wireType !== 1)
                            break;
                        if (!(message.points && message.points.length))
                            message.points = [];
                        message.points.push(reader.double());
                        continue;
                    }
                case 8: {
                        if (wireType === 2) {
                            if (!(message.steps && message.steps.length))
                                message.steps = [];
                            reader.int32s(message.steps);
                            continue;
                        }
                        if (wireType !== 0)
                            break;
                        if (!(message.steps && message.steps.length))
                            message.steps = [];
                        message.steps.push(reader.int32());
                        continue;
                    }
                case 9: {
                        if (wireType === 2) {
                            if (!(message.totals && message.totals.length))
                                message.totals = [];
                            reader.uint64s(message.totals);
                            continue;
                        }
                        if (wireType !== 0)
                            break;
                        if (!(message.totals && message.totals.length))
                            message.totals = [];
                        message.totals.push(reader.uint64());
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Sample.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Sample)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Sample: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Sample();
            if (object.speed != null)
                if (!$Object.is($Number(object.speed), 0))
                    message.speed = $Number(object.speed);
            if (object.time != null)
                if (!$Object.is($Number(object.time), 0))
                    message.time = $Number(object.time);
            if (object.count != null)
                if ($Number(object.count) !== 0)
                    message.count = object.count >>> 0;
            if (object.change != null)
                if ($Number(object.change) !== 0)
                    message.change = object.change | 0;
            if (object.stamp != null)
                if (typeof object.stamp === "object" ? object.stamp.low || object.stamp.high : $Number(object.stamp) !== 0)
                    if ($util.Long)
                        message.stamp = $util.Long.fromValue(object.stamp, false);
                    else if (typeof object.stamp === "string")
                        message.stamp = $parseInt(object.stamp, 10);
                    else if (typeof object.stamp === "number")
                        message.stamp = object.stamp;
                    else if (typeof object.stamp === "object")
                        message.stamp = new $util.LongBits(object.stamp.low >>> 0, object.stamp.high >>> 0).toNumber();
            if (object.levels) {
                if (!$Array.isArray(object.levels))
                    throw $TypeError(".bench.Sample.levels: array expected");
                message.levels = $Array(object.levels.length);
                for (let i = 0; i < object.levels.length; ++i)
                    message.levels[i] = $Number(object.levels[i]);
            }
            if (object.points) {
                if (!$Array.isArray(object.points))
                    throw $TypeError(".bench.Sample.points: array expected");
                message.points = $Array(object.points.length);
                for (let i = 0; i < object.points.length; ++i)
                    message.points[i] = $Number(object.points[i]);
            }
            if (object.steps) {
                if (!$Array.isArray(object.steps))
                    throw $TypeError(".bench.Sample.steps: array expected");
                message.steps = $Array(object.steps.length);
                for (let i = 0; i < object.steps.length; ++i)
                    message.steps[i] = object.steps[i] | 0;
            }
            if (object.totals) {
                if (!$Array.isArray(object.totals))
                    throw $TypeError(".bench.Sample.totals: array expected");
                message.totals = $Array(object.totals.length);
                for (let i = 0; i < object.totals.length; ++i)
                    if ($util.Long)
                        message.totals[i] = $util.Long.fromValue(object.totals[i], true);
                    else if (typeof object.totals[i] === "string")
                        message.totals[i] = $parseInt(object.totals[i], 10);
                    else if (typeof object.totals[i] === "number")
                        message.totals[i] = object.totals[i];
                    else if (typeof object.totals[i] === "object")
                        message.totals[i] = new $util.LongBits(object.totals[i].low >>> 0, object.totals[i].high >>> 0).toNumber(true);
            }
            return message;
        };

        Sample.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults) {
                object.levels = [];
                object.points = [];
                object.steps = [];
                object.totals = [];
            }
            if (options.defaults) {
                object.speed = 0;
                object.time = 0;
                object.count = 0;
                object.change = 0;
                if ($util.Long) {
                    let long = new $util.Long(0, 0, false);
                    object.stamp = options.longs === $String ? long.toString() : options.longs === $Number ? long.toNumber() : typeof $BigInt !== "undefined" && options.longs === $BigInt ? long.toBigInt() : long;
                } else
                    object.stamp = options.longs === $String ? "0" : typeof $BigInt !== "undefined" && options.longs === $BigInt ? $BigInt("0") : 0;
            }
            if (message.speed != null && $Object.hasOwnProperty.call(message, "speed"))
                object.speed = options.json && !$isFinite(message.speed) ? $String(message.speed) : message.speed;
            if (message.time != null && $Object.hasOwnProperty.call(message, "time"))
                object.time = options.json && !$isFinite(message.time) ? $String(message.time) : message.time;
            if (message.count != null && $Object.hasOwnProperty.call(message, "count"))
                object.count = message.count;
            if (message.change != null && $Object.hasOwnProperty.call(message, "change"))
                object.change = message.change;
            if (message.stamp != null && $Object.hasOwnProperty.call(message, "stamp"))
                if (typeof $BigInt !== "undefined" && options.longs === $BigInt)
                    object.stamp = typeof message.stamp === "number" ? $BigInt(message.stamp) : $util.Long.fromBits(message.stamp.low >>> 0, message.stamp.high >>> 0, false).toBigInt();
                else if (typeof message.stamp === "number")
                    object.stamp = options.longs === $String ? $String(message.stamp) : message.stamp;
                else
                    object.stamp = options.longs === $String ? $util.Long.prototype.toString.call(message.stamp) : options.longs === $Number ? new $util.LongBits(message.stamp.low >>> 0, message.stamp.high >>> 0).toNumber() : message.stamp;
            if (message.levels && message.levels.length) {
                object.levels = $Array(message.levels.length);
                for (let j = 0; j < message.levels.length; ++j)
                    object.levels[j] = options.json && !$isFinite(message.levels[j]) ? $String(message.levels[j]) : message.levels[j];
            }
            if (message.points && message.points.length) {
                object.points = $Array(message.points.length);
                for (let j = 0; j < message.points.length; ++j)
                    object.points[j] = options.json && !$isFinite(message.points[j]) ? $String(message.points[j]) : message.points[j];
            }
            if (message.steps && message.steps.length) {
                object.steps = $Array(message.steps.length);
                for (let j = 0; j < message.steps.length; ++j)
                    object.steps[j] = message.steps[j];
            }
            if (message.totals && message.totals.length) {
                object.totals = $Array(message.totals.length);
                for (let j = 0; j < message.totals.length; ++j)
                    if (typeof $BigInt !== "undefined" && options.longs === $BigInt)
                        object.totals[j] = typeof message.totals[j] === "number" ? $BigInt(message.totals[j]) : $util.Long.fromBits(message.totals[j].low >>> 0, message.totals[j].high >>> 0, true).toBigInt();
                    else if (typeof message.totals[j] === "number")
                        object.totals[j] = options.longs === $String ? $String(message.totals[j]) : message.totals[j];
                    else
                        object.totals[j] = options.longs === $String ? $util.Long.prototype.toString.call(message.totals[j]) : options.longs === $Number ? new $util.LongBits(message.totals[j].low >>> 0, message.totals[j].high >>> 0).toNumber(true) : message.totals[j];
            }
            return object;
        };

        Sample.prototype.toJSON = function() {
            return Sample.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Sample;
    })();

    bench.Series = (function() {

        const Series = function (properties) {
            this.samples = [];
            if (properties)
                for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                    if (properties[keys[i]] != null && keys[i] !== "__proto__")
                        this[keys[i]] = properties[keys[i]];
        };

        Series.prototype.samples = $util.emptyArray;

        Series.encode = function (message, writer, _depth) {
            if (!writer)
                writer = $Writer.create();
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            if (message.samples != null && message.samples.length)
                for (let i = 0; i < message.samples.length; ++i)
                    $root.bench.Sample.encode(message.samples[i], writer.uint32(10).fork(), _depth + 1).ldelim();
            if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                for (let i = 0; i < message.$unknowns.length; ++i)
                    writer.raw(message.$unknowns[i]);
            return writer;
        };

        Series.decode = function (reader, length, _end, _depth, _target) {
            if (!(reader instanceof $Reader))
                reader = $Reader.create(reader);
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $Reader.recursionLimit)
                throw $Error("max depth exceeded");
            let end, message;
            if (length === $undefined)
                end = reader.len;
            else {
                end = reader.pos + length;
                if (end > reader.len)
                    throw $RangeError("index out of range");
                length = reader.len;
                reader.len = end;
            }
            message = _target || new $root.bench.Series();
            while (reader.pos < end) {
                let start = reader.pos;
                let tag = reader.tag();
                if (tag === _end) {
                    _end = $undefined;
                    break;
                }
                let wireType = tag & 7;
                switch (tag >>>= 3) {
                case 1: {
                        if (wireType !== 2)
                            break;
                        if (!(message.samples && message.samples.length))
                            message.samples = [];
                        message.samples.push($root.bench.Sample.decode(reader, reader.size(), $undefined, _depth + 1));
                        continue;
                    }
                }
                reader.skipType(wireType, _depth, tag);
                if (!reader.discardUnknown) {
                    $util.makeProp(message, "$unknowns", false);
                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                }
            }
            if (length !== $undefined) {
                if (reader.pos !== end)
                    throw $RangeError("index out of range");
                reader.len = length;
            }
            if (_end !== $undefined)
                throw $Error("missing end group");
            return message;
        };

        Series.fromObject = function (object, _depth) {
            if (object instanceof $root.bench.Series)
                return object;
            if (!$util.isObject(object))
                throw $TypeError(".bench.Series: object expected");
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let message = new $root.bench.Series();
            if (object.samples) {
                if (!$Array.isArray(object.samples))
                    throw $TypeError(".bench.Series.samples: array expected");
                message.samples = $Array(object.samples.length);
                for (let i = 0; i < object.samples.length; ++i) {
                    if (!$util.isObject(object.samples[i]))
                        throw $TypeError(".bench.Series.samples: object expected");
                    message.samples[i] = $root.bench.Sample.fromObject(object.samples[i], _depth + 1);
                }
            }
            return message;
        };

        Series.toObject = function (message, options, _depth) {
            if (!options)
                options = {};
            if (_depth === $undefined)
                _depth = 0;
            if (_depth > $util.recursionLimit)
                throw $Error("max depth exceeded");
            let object = {};
            if (options.arrays || options.defaults)
                object.samples = [];
            if (message.samples && message.samples.length) {
                object.samples = $Array(message.samples.length);
                for (let j = 0; j < message.samples.length; ++j)
                    object.samples[j] = $root.bench.Sample.toObject(message.samples[j], options, _depth + 1);
            }
            return object;
        };

        Series.prototype.toJSON = function() {
            return Series.toObject(this, $protobuf.util.toJSONOptions);
        };

        return Series;
    })();

    return bench;
})();

export const google = $root.google = (() => {

    const google = {};

    google.protobuf = (function() {

        const protobuf = {};

        protobuf.FileDescriptorSet = (function() {

            const FileDescriptorSet = function (properties) {
                this.file = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FileDescriptorSet.prototype.file = $util.emptyArray;

            FileDescriptorSet.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.file != null && message.file.length)
                    for (let i = 0; i < message.file.length; ++i)
                        $root.google.protobuf.FileDescriptorProto.encode(message.file[i], writer.uint32(10).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FileDescriptorSet.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FileDescriptorSet();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.file && message.file.length))
                                message.file = [];
                            message.file.push($root.google.protobuf.FileDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FileDescriptorSet.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FileDescriptorSet)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FileDescriptorSet: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FileDescriptorSet();
                if (object.file) {
                    if (!$Array.isArray(object.file))
                        throw $TypeError(".google.protobuf.FileDescriptorSet.file: array expected");
                    message.file = $Array(object.file.length);
                    for (let i = 0; i < object.file.length; ++i) {
                        if (!$util.isObject(object.file[i]))
                            throw $TypeError(".google.protobuf.FileDescriptorSet.file: object expected");
                        message.file[i] = $root.google.protobuf.FileDescriptorProto.fromObject(object.file[i], _depth + 1);
                    }
                }
                return message;
            };

            FileDescriptorSet.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.file = [];
                if (message.file && message.file.length) {
                    object.file = $Array(message.file.length);
                    for (let j = 0; j < message.file.length; ++j)
                        object.file[j] = $root.google.protobuf.FileDescriptorProto.toObject(message.file[j], options, _depth + 1);
                }
                return object;
            };

            FileDescriptorSet.prototype.toJSON = function() {
                return FileDescriptorSet.toObject(this, $protobuf.util.toJSONOptions);
            };

            return FileDescriptorSet;
        })();

        protobuf.Edition = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "EDITION_UNKNOWN"] = 0;
            values[valuesById[900] = "EDITION_LEGACY"] = 900;
            values[valuesById[998] = "EDITION_PROTO2"] = 998;
            values[valuesById[999] = "EDITION_PROTO3"] = 999;
            values[valuesById[1000] = "EDITION_2023"] = 1000;
            values[valuesById[1001] = "EDITION_2024"] = 1001;
            values[valuesById[1002] = "EDITION_2026"] = 1002;
            values[valuesById[9999] = "EDITION_UNSTABLE"] = 9999;
            values[valuesById[1] = "EDITION_1_TEST_ONLY"] = 1;
            values[valuesById[2] = "EDITION_2_TEST_ONLY"] = 2;
            values[valuesById[99997] = "EDITION_99997_TEST_ONLY"] = 99997;
            values[valuesById[99998] = "EDITION_99998_TEST_ONLY"] = 99998;
            values[valuesById[99999] = "EDITION_99999_TEST_ONLY"] = 99999;
            values[valuesById[2147483647] = "EDITION_MAX"] = 2147483647;
            return values;
        })();

        protobuf.FileDescriptorProto = (function() {

            const FileDescriptorProto = function (properties) {
                this.dependency = [];
                this.publicDependency = [];
                this.weakDependency = [];
                this.optionDependency = [];
                this.messageType = [];
                this.enumType = [];
                this.service = [];
                this.extension = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FileDescriptorProto.prototype.name = "";
            FileDescriptorProto.prototype["package"] = "";
            FileDescriptorProto.prototype.dependency = $util.emptyArray;
            FileDescriptorProto.prototype.publicDependency = $util.emptyArray;
            FileDescriptorProto.prototype.weakDependency = $util.emptyArray;
            FileDescriptorProto.prototype.optionDependency = $util.emptyArray;
            FileDescriptorProto.prototype.messageType = $util.emptyArray;
            FileDescriptorProto.prototype.enumType = $util.emptyArray;
            FileDescriptorProto.prototype.service = $util.emptyArray;
            FileDescriptorProto.prototype.extension = $util.emptyArray;
            FileDescriptorProto.prototype.options = null;
            FileDescriptorProto.prototype.sourceCodeInfo = null;
            FileDescriptorProto.prototype.syntax = "";
            FileDescriptorProto.prototype.edition = 0;

            FileDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message["package"] != null && $Object.hasOwnProperty.call(message, "package"))
                    writer.uint32(18).string(message["package"]);
                if (message.dependency != null && message.dependency.length)
                    for (let i = 0; i < message.dependency.length; ++i)
                        writer.uint32(26).string(message.dependency[i]);
                if (message.messageType != null && message.messageType.length)
                    for (let i = 0; i < message.messageType.length; ++i)
                        $root.google.protobuf.DescriptorProto.encode(message.messageType[i], writer.uint32(34).fork(), _depth + 1).ldelim();
                if (message.enumType != null && message.enumType.length)
                    for (let i = 0; i < message.enumType.length; ++i)
                        $root.google.protobuf.EnumDescriptorProto.encode(message.enumType[i], writer.uint32(42).fork(), _depth + 1).ldelim();
                if (message.service != null && message.service.length)
                    for (let i = 0; i < message.service.length; ++i)
                        $root.google.protobuf.ServiceDescriptorProto.encode(message.service[i], writer.uint32(50).fork(), _depth + 1).ldelim();
                if (message.extension != null && message.extension.length)
                    for (let i = 0; i < message.extension.length; ++i)
                        $root.google.protobuf.FieldDescriptorProto.encode(message.extension[i], writer.uint32(58).fork(), _depth + 1).ldelim();
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.FileOptions.encode(message.options, writer.uint32(66).fork(), _depth + 1).ldelim();
                if (message.sourceCodeInfo != null && $Object.hasOwnProperty.call(message, "sourceCodeInfo"))
                    $root.google.protobuf.SourceCodeInfo.encode(message.sourceCodeInfo, writer.uint32(74).fork(), _depth + 1).ldelim();
                if (message.publicDependency != null && message.publicDependency.length)
                    for (let i = 0; i < message.publicDependency.length; ++i)
                        writer.uint32(80).int32(message.publicDependency[i]);
                if (message.weakDependency != null && message.weakDependency.length)
                    for (let i = 0; i < message.weakDependency.length; ++i)
                        writer.uint32(88).int32(message.weakDependency[i]);
                if (message.syntax != null && $Object.hasOwnProperty.call(message, "syntax"))
                    writer.uint32(98).string(message.syntax);
                if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                    writer.uint32(112).int32(message.edition);
                if (message.optionDependency != null && message.optionDependency.length)
                    for (let i = 0; i < message.optionDependency.length; ++i)
                        writer.uint32(122).string(message.optionDependency[i]);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FileDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FileDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message["package"] = reader.string();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if (!(message.dependency && message.dependency.length))
                                message.dependency = [];
                            message.dependency.push(reader.string());
                            continue;
                        }
                    case 10: {
                            if (wireType === 2) {
                                if (!(message.publicDependency && message.publicDependency.length))
                                    message.publicDependency = [];
                                reader.int32s(message.publicDependency);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.publicDependency && message.publicDependency.length))
                                message.publicDependency = [];
                            message.publicDependency.push(reader.int32());
                            continue;
                        }
                    case 11: {
                            if (wireType === 2) {
                                if (!(message.weakDependency && message.weakDependency.length))
                                    message.weakDependency = [];
                                reader.int32s(message.weakDependency);
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            if (!(message.weakDependency && message.weakDependency.length))
                                message.weakDependency = [];
                            message.weakDependency.push(reader.int32());
                            continue;
                        }
                    case 15: {
                            if (wireType !== 2)
                                break;
                            if (!(message.optionDependency && message.optionDependency.length))
                                message.optionDependency = [];
                            message.optionDependency.push(reader.string());
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if (!(message.messageType && message.messageType.length))
                                message.messageType = [];
                            message.messageType.push($root.google.protobuf.DescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if (!(message.enumType && message.enumType.length))
                                message.enumType = [];
                            message.enumType.push($root.google.protobuf.EnumDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            if (!(message.service && message.service.length))
                                message.service = [];
                            message.service.push($root.google.protobuf.ServiceDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            if (!(message.extension && message.extension.length))
                                message.extension = [];
                            message.extension.push($root.google.protobuf.FieldDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.FileOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    case 9: {
                            if (wireType !== 2)
                                break;
                            message.sourceCodeInfo = $root.google.protobuf.SourceCodeInfo.decode(reader, reader.size(), $undefined, _depth + 1, message.sourceCodeInfo);
                            continue;
                        }
                    case 12: {
                            if (wireType !== 2)
                                break;
                            message.syntax = reader.string();
                            continue;
                        }
                    case 14: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.Edition[value] !== $undefined)
                                message.edition = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FileDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FileDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FileDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FileDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object["package"] != null)
                    message["package"] = $String(object["package"]);
                if (object.dependency) {
                    if (!$Array.isArray(object.dependency))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.dependency: array expected");
                    message.dependency = $Array(object.dependency.length);
                    for (let i = 0; i < object.dependency.length; ++i)
                        message.dependency[i] = $String(object.dependency[i]);
                }
                if (object.publicDependency) {
                    if (!$Array.isArray(object.publicDependency))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.publicDependency: array expected");
                    message.publicDependency = $Array(object.publicDependency.length);
                    for (let i = 0; i < object.publicDependency.length; ++i)
                        message.publicDependency[i] = object.publicDependency[i] | 0;
                }
                if (object.weakDependency) {
                    if (!$Array.isArray(object.weakDependency))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.weakDependency: array expected");
                    message.weakDependency = $Array(object.weakDependency.length);
                    for (let i = 0; i < object.weakDependency.length; ++i)
                        message.weakDependency[i] = object.weakDependency[i] | 0;
                }
                if (object.optionDependency) {
                    if (!$Array.isArray(object.optionDependency))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.optionDependency: array expected");
                    message.optionDependency = $Array(object.optionDependency.length);
                    for (let i = 0; i < object.optionDependency.length; ++i)
                        message.optionDependency[i] = $String(object.optionDependency[i]);
                }
                if (object.messageType) {
                    if (!$Array.isArray(object.messageType))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.messageType: array expected");
                    message.messageType = $Array(object.messageType.length);
                    for (let i = 0; i < object.messageType.length; ++i) {
                        if (!$util.isObject(object.messageType[i]))
                            throw $TypeError(".google.protobuf.FileDescriptorProto.messageType: object expected");
                        message.messageType[i] = $root.google.protobuf.DescriptorProto.fromObject(object.messageType[i], _depth + 1);
                    }
                }
                if (object.enumType) {
                    if (!$Array.isArray(object.enumType))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.enumType: array expected");
                    message.enumType = $Array(object.enumType.length);
                    for (let i = 0; i < object.enumType.length; ++i) {
                        if (!$util.isObject(object.enumType[i]))
                            throw $TypeError(".google.protobuf.FileDescriptorProto.enumType: object expected");
                        message.enumType[i] = $root.google.protobuf.EnumDescriptorProto.fromObject(object.enumType[i], _depth + 1);
                    }
                }
                if (object.service) {
                    if (!$Array.isArray(object.service))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.service: array expected");
                    message.service = $Array(object.service.length);
                    for (let i = 0; i < object.service.length; ++i) {
                        if (!$util.isObject(object.service[i]))
                            throw $TypeError(".google.protobuf.FileDescriptorProto.service: object expected");
                        message.service[i] = $root.google.protobuf.ServiceDescriptorProto.fromObject(object.service[i], _depth + 1);
                    }
                }
                if (object.extension) {
                    if (!$Array.isArray(object.extension))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.extension: array expected");
                    message.extension = $Array(object.extension.length);
                    for (let i = 0; i < object.extension.length; ++i) {
                        if (!$util.isObject(object.extension[i]))
                            throw $TypeError(".google.protobuf.FileDescriptorProto.extension: object expected");
                        message.extension[i] = $root.google.protobuf.FieldDescriptorProto.fromObject(object.extension[i], _depth + 1);
                    }
                }
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.FileOptions.fromObject(object.options, _depth + 1);
                }
                if (object.sourceCodeInfo != null) {
                    if (!$util.isObject(object.sourceCodeInfo))
                        throw $TypeError(".google.protobuf.FileDescriptorProto.sourceCodeInfo: object expected");
                    message.sourceCodeInfo = $root.google.protobuf.SourceCodeInfo.fromObject(object.sourceCodeInfo, _depth + 1);
                }
                if (object.syntax != null)
                    message.syntax = $String(object.syntax);
                switch (object.edition) {
                case "EDITION_UNKNOWN":
                case 0:
                    message.edition = 0;
                    break;
                case "EDITION_LEGACY":
                case 900:
                    message.edition = 900;
                    break;
                case "EDITION_PROTO2":
                case 998:
                    message.edition = 998;
                    break;
                case "EDITION_PROTO3":
                case 999:
                    message.edition = 999;
                    break;
                case "EDITION_2023":
                case 1000:
                    message.edition = 1000;
                    break;
                case "EDITION_2024":
                case 1001:
                    message.edition = 1001;
                    break;
                case "EDITION_2026":
                case 1002:
                    message.edition = 1002;
                    break;
                case "EDITION_UNSTABLE":
                case 9999:
                    message.edition = 9999;
                    break;
                case "EDITION_1_TEST_ONLY":
                case 1:
                    message.edition = 1;
                    break;
                case "EDITION_2_TEST_ONLY":
                case 2:
                    message.edition = 2;
                    break;
                case "EDITION_99997_TEST_ONLY":
                case 99997:
                    message.edition = 99997;
                    break;
                case "EDITION_99998_TEST_ONLY":
                case 99998:
                    message.edition = 99998;
                    break;
                case "EDITION_99999_TEST_ONLY":
                case 99999:
                    message.edition = 99999;
                    break;
                case "EDITION_MAX":
                case 2147483647:
                    message.edition = 2147483647;
                    break;
                default:
                }
                return message;
            };

            FileDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults) {
                    object.dependency = [];
                    object.messageType = [];
                    object.enumType = [];
                    object.service = [];
                    object.extension = [];
                    object.publicDependency = [];
                    object.weakDependency = [];
                    object.optionDependency = [];
                }
                if (options.defaults) {
                    object.name = "";
                    object["package"] = "";
                    object.options = null;
                    object.sourceCodeInfo = null;
                    object.syntax = "";
                    object.edition = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message["package"] != null && $Object.hasOwnProperty.call(message, "package"))
                    object["package"] = message["package"];
                if (message.dependency && message.dependency.length) {
                    object.dependency = $Array(message.dependency.length);
                    for (let j = 0; j < message.dependency.length; ++j)
                        object.dependency[j] = message.dependency[j];
                }
                if (message.messageType && message.messageType.length) {
                    object.messageType = $Array(message.messageType.length);
                    for (let j = 0; j < message.messageType.length; ++j)
                        object.messageType[j] = $root.google.protobuf.DescriptorProto.toObject(message.messageType[j], options, _depth + 1);
                }
                if (message.enumType && message.enumType.length) {
                    object.enumType = $Array(message.enumType.length);
                    for (let j = 0; j < message.enumType.length; ++j)
                        object.enumType[j] = $root.google.protobuf.EnumDescriptorProto.toObject(message.enumType[j], options, _depth + 1);
                }
                if (message.service && message.service.length) {
                    object.service = $Array(message.service.length);
                    for (let j = 0; j < message.service.length; ++j)
                        object.service[j] = $root.google.protobuf.ServiceDescriptorProto.toObject(message.service[j], options, _depth + 1);
                }
                if (message.extension && message.extension.length) {
                    object.extension = $Array(message.extension.length);
                    for (let j = 0; j < message.extension.length; ++j)
                        object.extension[j] = $root.google.protobuf.FieldDescriptorProto.toObject(message.extension[j], options, _depth + 1);
                }
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.FileOptions.toObject(message.options, options, _depth + 1);
                if (message.sourceCodeInfo != null && $Object.hasOwnProperty.call(message, "sourceCodeInfo"))
                    object.sourceCodeInfo = $root.google.protobuf.SourceCodeInfo.toObject(message.sourceCodeInfo, options, _depth + 1);
                if (message.publicDependency && message.publicDependency.length) {
                    object.publicDependency = $Array(message.publicDependency.length);
                    for (let j = 0; j < message.publicDependency.length; ++j)
                        object.publicDependency[j] = message.publicDependency[j];
                }
                if (message.weakDependency && message.weakDependency.length) {
                    object.weakDependency = $Array(message.weakDependency.length);
                    for (let j = 0; j < message.weakDependency.length; ++j)
                        object.weakDependency[j] = message.weakDependency[j];
                }
                if (message.syntax != null && $Object.hasOwnProperty.call(message, "syntax"))
                    object.syntax = message.syntax;
                if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                    object.edition = options.enums === $String ? $root.google.protobuf.Edition[message.edition] === $undefined ? message.edition : $root.google.protobuf.Edition[message.edition] : message.edition;
                if (message.optionDependency && message.optionDependency.length) {
                    object.optionDependency = $Array(message.optionDependency.length);
                    for (let j = 0; j < message.optionDependency.length; ++j)
                        object.optionDependency[j] = message.optionDependency[j];
                }
                return object;
            };

            FileDescriptorProto.prototype.toJSON = function() {
                return FileDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            return FileDescriptorProto;
        })();

        protobuf.DescriptorProto = (function() {

            const DescriptorProto = function (properties) {
                this.field = [];
                this.extension = [];
                this.nestedType = [];
                this.enumType = [];
                this.extensionRange = [];
                this.oneofDecl = [];
                this.reservedRange = [];
                this.reservedName = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            DescriptorProto.prototype.name = "";
            DescriptorProto.prototype.field = $util.emptyArray;
            DescriptorProto.prototype.extension = $util.emptyArray;
            DescriptorProto.prototype.nestedType = $util.emptyArray;
            DescriptorProto.prototype.enumType = $util.emptyArray;
            DescriptorProto.prototype.extensionRange = $util.emptyArray;
            DescriptorProto.prototype.oneofDecl = $util.emptyArray;
            DescriptorProto.prototype.options = null;
            DescriptorProto.prototype.reservedRange = $util.emptyArray;
            DescriptorProto.prototype.reservedName = $util.emptyArray;
            DescriptorProto.prototype.visibility = 0;

            DescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.field != null && message.field.length)
                    for (let i = 0; i < message.field.length; ++i)
                        $root.google.protobuf.FieldDescriptorProto.encode(message.field[i], writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.nestedType != null && message.nestedType.length)
                    for (let i = 0; i < message.nestedType.length; ++i)
                        $root.google.protobuf.DescriptorProto.encode(message.nestedType[i], writer.uint32(26).fork(), _depth + 1).ldelim();
                if (message.enumType != null && message.enumType.length)
                    for (let i = 0; i < message.enumType.length; ++i)
                        $root.google.protobuf.EnumDescriptorProto.encode(message.enumType[i], writer.uint32(34).fork(), _depth + 1).ldelim();
                if (message.extensionRange != null && message.extensionRange.length)
                    for (let i = 0; i < message.extensionRange.length; ++i)
                        $root.google.protobuf.DescriptorProto.ExtensionRange.encode(message.extensionRange[i], writer.uint32(42).fork(), _depth + 1).ldelim();
                if (message.extension != null && message.extension.length)
                    for (let i = 0; i < message.extension.length; ++i)
                        $root.google.protobuf.FieldDescriptorProto.encode(message.extension[i], writer.uint32(50).fork(), _depth + 1).ldelim();
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.MessageOptions.encode(message.options, writer.uint32(58).fork(), _depth + 1).ldelim();
                if (message.oneofDecl != null && message.oneofDecl.length)
                    for (let i = 0; i < message.oneofDecl.length; ++i)
                        $root.google.protobuf.OneofDescriptorProto.encode(message.oneofDecl[i], writer.uint32(66).fork(), _depth + 1).ldelim();
                if (message.reservedRange != null && message.reservedRange.length)
                    for (let i = 0; i < message.reservedRange.length; ++i)
                        $root.google.protobuf.DescriptorProto.ReservedRange.encode(message.reservedRange[i], writer.uint32(74).fork(), _depth + 1).ldelim();
                if (message.reservedName != null && message.reservedName.length)
                    for (let i = 0; i < message.reservedName.length; ++i)
                        writer.uint32(82).string(message.reservedName[i]);
                if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility"))
                    writer.uint32(88).int32(message.visibility);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            DescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.DescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.field && message.field.length))
                                message.field = [];
                            message.field.push($root.google.protobuf.FieldDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            if (!(message.extension && message.extension.length))
                                message.extension = [];
                            message.extension.push($root.google.protobuf.FieldDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            if (!(message.nestedType && message.nestedType.length))
                                message.nestedType = [];
                            message.nestedType.push($root.google.protobuf.DescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if (!(message.enumType && message.enumType.length))
                                message.enumType = [];
                            message.enumType.push($root.google.protobuf.EnumDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if (!(message.extensionRange && message.extensionRange.length))
                                message.extensionRange = [];
                            message.extensionRange.push($root.google.protobuf.DescriptorProto.ExtensionRange.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            if (!(message.oneofDecl && message.oneofDecl.length))
                                message.oneofDecl = [];
                            message.oneofDecl.push($root.google.protobuf.OneofDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.MessageOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    case 9: {
                            if (wireType !== 2)
                                break;
                            if (!(message.reservedRange && message.reservedRange.length))
                                message.reservedRange = [];
                            message.reservedRange.push($root.google.protobuf.DescriptorProto.ReservedRange.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 10: {
                            if (wireType !== 2)
                                break;
                            if (!(message.reservedName && message.reservedName.length))
                                message.reservedName = [];
                            message.reservedName.push(reader.string());
                            continue;
                        }
                    case 11: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.SymbolVisibility[value] !== $undefined)
                                message.visibility = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            DescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.DescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.DescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.DescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.field) {
                    if (!$Array.isArray(object.field))
                        throw $TypeError(".google.protobuf.DescriptorProto.field: array expected");
                    message.field = $Array(object.field.length);
                    for (let i = 0; i < object.field.length; ++i) {
                        if (!$util.isObject(object.field[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.field: object expected");
                        message.field[i] = $root.google.protobuf.FieldDescriptorProto.fromObject(object.field[i], _depth + 1);
                    }
                }
                if (object.extension) {
                    if (!$Array.isArray(object.extension))
                        throw $TypeError(".google.protobuf.DescriptorProto.extension: array expected");
                    message.extension = $Array(object.extension.length);
                    for (let i = 0; i < object.extension.length; ++i) {
                        if (!$util.isObject(object.extension[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.extension: object expected");
                        message.extension[i] = $root.google.protobuf.FieldDescriptorProto.fromObject(object.extension[i], _depth + 1);
                    }
                }
                if (object.nestedType) {
                    if (!$Array.isArray(object.nestedType))
                        throw $TypeError(".google.protobuf.DescriptorProto.nestedType: array expected");
                    message.nestedType = $Array(object.nestedType.length);
                    for (let i = 0; i < object.nestedType.length; ++i) {
                        if (!$util.isObject(object.nestedType[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.nestedType: object expected");
                        message.nestedType[i] = $root.google.protobuf.DescriptorProto.fromObject(object.nestedType[i], _depth + 1);
                    }
                }
                if (object.enumType) {
                    if (!$Array.isArray(object.enumType))
                        throw $TypeError(".google.protobuf.DescriptorProto.enumType: array expected");
                    message.enumType = $Array(object.enumType.length);
                    for (let i = 0; i < object.enumType.length; ++i) {
                        if (!$util.isObject(object.enumType[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.enumType: object expected");
                        message.enumType[i] = $root.google.protobuf.EnumDescriptorProto.fromObject(object.enumType[i], _depth + 1);
                    }
                }
                if (object.extensionRange) {
                    if (!$Array.isArray(object.extensionRange))
                        throw $TypeError(".google.protobuf.DescriptorProto.extensionRange: array expected");
                    message.extensionRange = $Array(object.extensionRange.length);
                    for (let i = 0; i < object.extensionRange.length; ++i) {
                        if (!$util.isObject(object.extensionRange[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.extensionRange: object expected");
                        message.extensionRange[i] = $root.google.protobuf.DescriptorProto.ExtensionRange.fromObject(object.extensionRange[i], _depth + 1);
                    }
                }
                if (object.oneofDecl) {
                    if (!$Array.isArray(object.oneofDecl))
                        throw $TypeError(".google.protobuf.DescriptorProto.oneofDecl: array expected");
                    message.oneofDecl = $Array(object.oneofDecl.length);
                    for (let i = 0; i < object.oneofDecl.length; ++i) {
                        if (!$util.isObject(object.oneofDecl[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.oneofDecl: object expected");
                        message.oneofDecl[i] = $root.google.protobuf.OneofDescriptorProto.fromObject(object.oneofDecl[i], _depth + 1);
                    }
                }
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.DescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.MessageOptions.fromObject(object.options, _depth + 1);
                }
                if (object.reservedRange) {
                    if (!$Array.isArray(object.reservedRange))
                        throw $TypeError(".google.protobuf.DescriptorProto.reservedRange: array expected");
                    message.reservedRange = $Array(object.reservedRange.length);
                    for (let i = 0; i < object.reservedRange.length; ++i) {
                        if (!$util.isObject(object.reservedRange[i]))
                            throw $TypeError(".google.protobuf.DescriptorProto.reservedRange: object expected");
                        message.reservedRange[i] = $root.google.protobuf.DescriptorProto.ReservedRange.fromObject(object.reservedRange[i], _depth + 1);
                    }
                }
                if (object.reservedName) {
                    if (!$Array.isArray(object.reservedName))
                        throw $TypeError(".google.protobuf.DescriptorProto.reservedName: array expected");
                    message.reservedName = $Array(object.reservedName.length);
                    for (let i = 0; i < object.reservedName.length; ++i)
                        message.reservedName[i] = $String(object.reservedName[i]);
                }
                switch (object.visibility) {
                case "VISIBILITY_UNSET":
                case 0:
                    message.visibility = 0;
                    break;
                case "VISIBILITY_LOCAL":
                case 1:
                    message.visibility = 1;
                    break;
                case "VISIBILITY_EXPORT":
                case 2:
                    message.visibility = 2;
                    break;
                default:
                }
                return message;
            };

            DescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults) {
                    object.field = [];
                    object.nestedType = [];
                    object.enumType = [];
                    object.extensionRange = [];
                    object.extension = [];
                    object.oneofDecl = [];
                    object.reservedRange = [];
                    object.reservedName = [];
                }
                if (options.defaults) {
                    object.name = "";
                    object.options = null;
                    object.visibility = options.enums === $String ? "VISIBILITY_UNSET" : 0;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.field && message.field.length) {
                    object.field = $Array(message.field.length);
                    for (let j = 0; j < message.field.length; ++j)
                        object.field[j] = $root.google.protobuf.FieldDescriptorProto.toObject(message.field[j], options, _depth + 1);
                }
                if (message.nestedType && message.nestedType.length) {
                    object.nestedType = $Array(message.nestedType.length);
                    for (let j = 0; j < message.nestedType.length; ++j)
                        object.nestedType[j] = $root.google.protobuf.DescriptorProto.toObject(message.nestedType[j], options, _depth + 1);
                }
                if (message.enumType && message.enumType.length) {
                    object.enumType = $Array(message.enumType.length);
                    for (let j = 0; j < message.enumType.length; ++j)
                        object.enumType[j] = $root.google.protobuf.EnumDescriptorProto.toObject(message.enumType[j], options, _depth + 1);
                }
                if (message.extensionRange && message.extensionRange.length) {
                    object.extensionRange = $Array(message.extensionRange.length);
                    for (let j = 0; j < message.extensionRange.length; ++j)
                        object.extensionRange[j] = $root.google.protobuf.DescriptorProto.ExtensionRange.toObject(message.extensionRange[j], options, _depth + 1);
                }
                if (message.extension && message.extension.length) {
                    object.extension = $Array(message.extension.length);
                    for (let j = 0; j < message.extension.length; ++j)
                        object.extension[j] = $root.google.protobuf.FieldDescriptorProto.toObject(message.extension[j], options, _depth + 1);
                }
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.MessageOptions.toObject(message.options, options, _depth + 1);
                if (message.oneofDecl && message.oneofDecl.length) {
                    object.oneofDecl = $Array(message.oneofDecl.length);
                    for (let j = 0; j < message.oneofDecl.length; ++j)
                        object.oneofDecl[j] = $root.google.protobuf.OneofDescriptorProto.toObject(message.oneofDecl[j], options, _depth + 1);
                }
                if (message.reservedRange && message.reservedRange.length) {
                    object.reservedRange = $Array(message.reservedRange.length);
                    for (let j = 0; j < message.reservedRange.length; ++j)
                        object.reservedRange[j] = $root.google.protobuf.DescriptorProto.ReservedRange.toObject(message.reservedRange[j], options, _depth + 1);
                }
                if (message.reservedName && message.reservedName.length) {
                    object.reservedName = $Array(message.reservedName.length);
                    for (let j = 0; j < message.reservedName.length; ++j)
                        object.reservedName[j] = message.reservedName[j];
                }
                if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility"))
                    object.visibility = options.enums === $String ? $root.google.protobuf.SymbolVisibility[message.visibility] === $undefined ? message.visibility : $root.google.protobuf.SymbolVisibility[message.visibility] : message.visibility;
                return object;
            };

            DescriptorProto.prototype.toJSON = function() {
                return DescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            DescriptorProto.ExtensionRange = (function() {

                const ExtensionRange = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                ExtensionRange.prototype.start = 0;
                ExtensionRange.prototype.end = 0;
                ExtensionRange.prototype.options = null;

                ExtensionRange.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        writer.uint32(8).int32(message.start);
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        writer.uint32(16).int32(message.end);
                    if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                        $root.google.protobuf.ExtensionRangeOptions.encode(message.options, writer.uint32(26).fork(), _depth + 1).ldelim();
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                ExtensionRange.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.DescriptorProto.ExtensionRange();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 0)
                                    break;
                                message.start = reader.int32();
                                continue;
                            }
                        case 2: {
                                if (wireType !== 0)
                                    break;
                                message.end = reader.int32();
                                continue;
                            }
                        case 3: {
                                if (wireType !== 2)
                                    break;
                                message.options = $root.google.protobuf.ExtensionRangeOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                ExtensionRange.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.DescriptorProto.ExtensionRange)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.DescriptorProto.ExtensionRange: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.DescriptorProto.ExtensionRange();
                    if (object.start != null)
                        message.start = object.start | 0;
                    if (object.end != null)
                        message.end = object.end | 0;
                    if (object.options != null) {
                        if (!$util.isObject(object.options))
                            throw $TypeError(".google.protobuf.DescriptorProto.ExtensionRange.options: object expected");
                        message.options = $root.google.protobuf.ExtensionRangeOptions.fromObject(object.options, _depth + 1);
                    }
                    return message;
                };

                ExtensionRange.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.start = 0;
                        object.end = 0;
                        object.options = null;
                    }
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        object.start = message.start;
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        object.end = message.end;
                    if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                        object.options = $root.google.protobuf.ExtensionRangeOptions.toObject(message.options, options, _depth + 1);
                    return object;
                };

                ExtensionRange.prototype.toJSON = function() {
                    return ExtensionRange.toObject(this, $protobuf.util.toJSONOptions);
                };

                return ExtensionRange;
            })();

            DescriptorProto.ReservedRange = (function() {

                const ReservedRange = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                ReservedRange.prototype.start = 0;
                ReservedRange.prototype.end = 0;

                ReservedRange.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        writer.uint32(8).int32(message.start);
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        writer.uint32(16).int32(message.end);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                ReservedRange.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.DescriptorProto.ReservedRange();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 0)
                                    break;
                                message.start = reader.int32();
                                continue;
                            }
                        case 2: {
                                if (wireType !== 0)
                                    break;
                                message.end = reader.int32();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                ReservedRange.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.DescriptorProto.ReservedRange)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.DescriptorProto.ReservedRange: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.DescriptorProto.ReservedRange();
                    if (object.start != null)
                        message.start = object.start | 0;
                    if (object.end != null)
                        message.end = object.end | 0;
                    return message;
                };

                ReservedRange.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.start = 0;
                        object.end = 0;
                    }
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        object.start = message.start;
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        object.end = message.end;
                    return object;
                };

                ReservedRange.prototype.toJSON = function() {
                    return ReservedRange.toObject(this, $protobuf.util.toJSONOptions);
                };

                return ReservedRange;
            })();

            return DescriptorProto;
        })();

        protobuf.ExtensionRangeOptions = (function() {

            const ExtensionRangeOptions = function (properties) {
                this.uninterpretedOption = [];
                this.declaration = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            ExtensionRangeOptions.prototype.uninterpretedOption = $util.emptyArray;
            ExtensionRangeOptions.prototype.declaration = $util.emptyArray;
            ExtensionRangeOptions.prototype.features = null;
            ExtensionRangeOptions.prototype.verification = 1;

            ExtensionRangeOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.declaration != null && message.declaration.length)
                    for (let i = 0; i < message.declaration.length; ++i)
                        $root.google.protobuf.ExtensionRangeOptions.Declaration.encode(message.declaration[i], writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.verification != null && $Object.hasOwnProperty.call(message, "verification"))
                    writer.uint32(24).int32(message.verification);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(402).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            ExtensionRangeOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.ExtensionRangeOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.declaration && message.declaration.length))
                                message.declaration = [];
                            message.declaration.push($root.google.protobuf.ExtensionRangeOptions.Declaration.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 50: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.ExtensionRangeOptions.VerificationState[value] !== $undefined)
                                message.verification = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            ExtensionRangeOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.ExtensionRangeOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.ExtensionRangeOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.ExtensionRangeOptions();
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.ExtensionRangeOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.ExtensionRangeOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                if (object.declaration) {
                    if (!$Array.isArray(object.declaration))
                        throw $TypeError(".google.protobuf.ExtensionRangeOptions.declaration: array expected");
                    message.declaration = $Array(object.declaration.length);
                    for (let i = 0; i < object.declaration.length; ++i) {
                        if (!$util.isObject(object.declaration[i]))
                            throw $TypeError(".google.protobuf.ExtensionRangeOptions.declaration: object expected");
                        message.declaration[i] = $root.google.protobuf.ExtensionRangeOptions.Declaration.fromObject(object.declaration[i], _depth + 1);
                    }
                }
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.ExtensionRangeOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                switch (object.verification) {
                case "DECLARATION":
                case 0:
                    message.verification = 0;
                    break;
                case "UNVERIFIED":
                case 1:
                    message.verification = 1;
                    break;
                default:
                }
                return message;
            };

            ExtensionRangeOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults) {
                    object.declaration = [];
                    object.uninterpretedOption = [];
                }
                if (options.defaults) {
                    object.verification = options.enums === $String ? "UNVERIFIED" : 1;
                    object.features = null;
                }
                if (message.declaration && message.declaration.length) {
                    object.declaration = $Array(message.declaration.length);
                    for (let j = 0; j < message.declaration.length; ++j)
                        object.declaration[j] = $root.google.protobuf.ExtensionRangeOptions.Declaration.toObject(message.declaration[j], options, _depth + 1);
                }
                if (message.verification != null && $Object.hasOwnProperty.call(message, "verification"))
                    object.verification = options.enums === $String ? $root.google.protobuf.ExtensionRangeOptions.VerificationState[message.verification] === $undefined ? message.verification : $root.google.protobuf.ExtensionRangeOptions.VerificationState[message.verification] : message.verification;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            ExtensionRangeOptions.prototype.toJSON = function() {
                return ExtensionRangeOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            ExtensionRangeOptions.Declaration = (function() {

                const Declaration = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                Declaration.prototype.number = 0;
                Declaration.prototype.fullName = "";
                Declaration.prototype.type = "";
                Declaration.prototype.reserved = false;
                Declaration.prototype.repeated = false;

                Declaration.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                        writer.uint32(8).int32(message.number);
                    if (message.fullName != null && $Object.hasOwnProperty.call(message, "fullName"))
                        writer.uint32(18).string(message.fullName);
                    if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                        writer.uint32(26).string(message.type);
                    if (message.reserved != null && $Object.hasOwnProperty.call(message, "reserved"))
                        writer.uint32(40).bool(message.reserved);
                    if (message.repeated != null && $Object.hasOwnProperty.call(message, "repeated"))
                        writer.uint32(48).bool(message.repeated);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                Declaration.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.ExtensionRangeOptions.Declaration();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 0)
                                    break;
                                message.number = reader.int32();
                                continue;
                            }
                        case 2: {
                                if (wireType !== 2)
                                    break;
                                message.fullName = reader.string();
                                continue;
                            }
                        case 3: {
                                if (wireType !== 2)
                                    break;
                                message.type = reader.string();
                                continue;
                            }
                        case 5: {
                                if (wireType !== 0)
                                    break;
                                message.reserved = reader.bool();
                                continue;
                            }
                        case 6: {
                                if (wireType !== 0)
                                    break;
                                message.repeated = reader.bool();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                Declaration.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.ExtensionRangeOptions.Declaration)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.ExtensionRangeOptions.Declaration: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.ExtensionRangeOptions.Declaration();
                    if (object.number != null)
                        message.number = object.number | 0;
                    if (object.fullName != null)
                        message.fullName = $String(object.fullName);
                    if (object.type != null)
                        message.type = $String(object.type);
                    if (object.reserved != null)
                        message.reserved = $Boolean(object.reserved);
                    if (object.repeated != null)
                        message.repeated = $Boolean(object.repeated);
                    return message;
                };

                Declaration.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.number = 0;
                        object.fullName = "";
                        object.type = "";
                        object.reserved = false;
                        object.repeated = false;
                    }
                    if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                        object.number = message.number;
                    if (message.fullName != null && $Object.hasOwnProperty.call(message, "fullName"))
                        object.fullName = message.fullName;
                    if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                        object.type = message.type;
                    if (message.reserved != null && $Object.hasOwnProperty.call(message, "reserved"))
                        object.reserved = message.reserved;
                    if (message.repeated != null && $Object.hasOwnProperty.call(message, "repeated"))
                        object.repeated = message.repeated;
                    return object;
                };

                Declaration.prototype.toJSON = function() {
                    return Declaration.toObject(this, $protobuf.util.toJSONOptions);
                };

                return Declaration;
            })();

            ExtensionRangeOptions.VerificationState = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "DECLARATION"] = 0;
                values[valuesById[1] = "UNVERIFIED"] = 1;
                return values;
            })();

            return ExtensionRangeOptions;
        })();

        protobuf.FieldDescriptorProto = (function() {

            const FieldDescriptorProto = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FieldDescriptorProto.prototype.name = "";
            FieldDescriptorProto.prototype.number = 0;
            FieldDescriptorProto.prototype.label = 1;
            FieldDescriptorProto.prototype.type = 1;
            FieldDescriptorProto.prototype.typeName = "";
            FieldDescriptorProto.prototype.extendee = "";
            FieldDescriptorProto.prototype.defaultValue = "";
            FieldDescriptorProto.prototype.oneofIndex = 0;
            FieldDescriptorProto.prototype.jsonName = "";
            FieldDescriptorProto.prototype.options = null;
            FieldDescriptorProto.prototype.proto3Optional = false;

            FieldDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.extendee != null && $Object.hasOwnProperty.call(message, "extendee"))
                    writer.uint32(18).string(message.extendee);
                if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                    writer.uint32(24).int32(message.number);
                if (message.label != null && $Object.hasOwnProperty.call(message, "label"))
                    writer.uint32(32).int32(message.label);
                if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                    writer.uint32(40).int32(message.type);
                if (message.typeName != null && $Object.hasOwnProperty.call(message, "typeName"))
                    writer.uint32(50).string(message.typeName);
                if (message.defaultValue != null && $Object.hasOwnProperty.call(message, "defaultValue"))
                    writer.uint32(58).string(message.defaultValue);
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.FieldOptions.encode(message.options, writer.uint32(66).fork(), _depth + 1).ldelim();
                if (message.oneofIndex != null && $Object.hasOwnProperty.call(message, "oneofIndex"))
                    writer.uint32(72).int32(message.oneofIndex);
                if (message.jsonName != null && $Object.hasOwnProperty.call(message, "jsonName"))
                    writer.uint32(82).string(message.jsonName);
                if (message.proto3Optional != null && $Object.hasOwnProperty.call(message, "proto3Optional"))
                    writer.uint32(136).bool(message.proto3Optional);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FieldDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FieldDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.number = reader.int32();
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldDescriptorProto.Label[value] !== $undefined)
                                message.label = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldDescriptorProto.Type[value] !== $undefined)
                                message.type = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 6: {
                            if (wireType !== 2)
                                break;
                            message.typeName = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.extendee = reader.string();
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.defaultValue = reader.string();
                            continue;
                        }
                    case 9: {
                            if (wireType !== 0)
                                break;
                            message.oneofIndex = reader.int32();
                            continue;
                        }
                    case 10: {
                            if (wireType !== 2)
                                break;
                            message.jsonName = reader.string();
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.FieldOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    case 17: {
                            if (wireType !== 0)
                                break;
                            message.proto3Optional = reader.bool();
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FieldDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FieldDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FieldDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FieldDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.number != null)
                    message.number = object.number | 0;
                switch (object.label) {
                case "LABEL_OPTIONAL":
                case 1:
                    message.label = 1;
                    break;
                case "LABEL_REPEATED":
                case 3:
                    message.label = 3;
                    break;
                case "LABEL_REQUIRED":
                case 2:
                    message.label = 2;
                    break;
                default:
                }
                switch (object.type) {
                case "TYPE_DOUBLE":
                case 1:
                    message.type = 1;
                    break;
                case "TYPE_FLOAT":
                case 2:
                    message.type = 2;
                    break;
                case "TYPE_INT64":
                case 3:
                    message.type = 3;
                    break;
                case "TYPE_UINT64":
                case 4:
                    message.type = 4;
                    break;
                case "TYPE_INT32":
                case 5:
                    message.type = 5;
                    break;
                case "TYPE_FIXED64":
                case 6:
                    message.type = 6;
                    break;
                case "TYPE_FIXED32":
                case 7:
                    message.type = 7;
                    break;
                case "TYPE_BOOL":
                case 8:
                    message.type = 8;
                    break;
                case "TYPE_STRING":
                case 9:
                    message.type = 9;
                    break;
                case "TYPE_GROUP":
                case 10:
                    message.type = 10;
                    break;
                case "TYPE_MESSAGE":
                case 11:
                    message.type = 11;
                    break;
                case "TYPE_BYTES":
                case 12:
                    message.type = 12;
                    break;
                case "TYPE_UINT32":
                case 13:
                    message.type = 13;
                    break;
                case "TYPE_ENUM":
                case 14:
                    message.type = 14;
                    break;
                case "TYPE_SFIXED32":
                case 15:
                    message.type = 15;
                    break;
                case "TYPE_SFIXED64":
                case 16:
                    message.type = 16;
                    break;
                case "TYPE_SINT32":
                case 17:
                    message.type = 17;
                    break;
                case "TYPE_SINT64":
                case 18:
                    message.type = 18;
                    break;
                default:
                }
                if (object.typeName != null)
                    message.typeName = $String(object.typeName);
                if (object.extendee != null)
                    message.extendee = $String(object.extendee);
                if (object.defaultValue != null)
                    message.defaultValue = $String(object.defaultValue);
                if (object.oneofIndex != null)
                    message.oneofIndex = object.oneofIndex | 0;
                if (object.jsonName != null)
                    message.jsonName = $String(object.jsonName);
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.FieldDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.FieldOptions.fromObject(object.options, _depth + 1);
                }
                if (object.proto3Optional != null)
                    message.proto3Optional = $Boolean(object.proto3Optional);
                return message;
            };

            FieldDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.defaults) {
                    object.name = "";
                    object.extendee = "";
                    object.number = 0;
                    object.label = options.enums === $String ? "LABEL_OPTIONAL" : 1;
                    object.type = options.enums === $String ? "TYPE_DOUBLE" : 1;
                    object.typeName = "";
                    object.defaultValue = "";
                    object.options = null;
                    object.oneofIndex = 0;
                    object.jsonName = "";
                    object.proto3Optional = false;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.extendee != null && $Object.hasOwnProperty.call(message, "extendee"))
                    object.extendee = message.extendee;
                if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                    object.number = message.number;
                if (message.label != null && $Object.hasOwnProperty.call(message, "label"))
                    object.label = options.enums === $String ? $root.google.protobuf.FieldDescriptorProto.Label[message.label] === $undefined ? message.label : $root.google.protobuf.FieldDescriptorProto.Label[message.label] : message.label;
                if (message.type != null && $Object.hasOwnProperty.call(message, "type"))
                    object.type = options.enums === $String ? $root.google.protobuf.FieldDescriptorProto.Type[message.type] === $undefined ? message.type : $root.google.protobuf.FieldDescriptorProto.Type[message.type] : message.type;
                if (message.typeName != null && $Object.hasOwnProperty.call(message, "typeName"))
                    object.typeName = message.typeName;
                if (message.defaultValue != null && $Object.hasOwnProperty.call(message, "defaultValue"))
                    object.defaultValue = message.defaultValue;
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.FieldOptions.toObject(message.options, options, _depth + 1);
                if (message.oneofIndex != null && $Object.hasOwnProperty.call(message, "oneofIndex"))
                    object.oneofIndex = message.oneofIndex;
                if (message.jsonName != null && $Object.hasOwnProperty.call(message, "jsonName"))
                    object.jsonName = message.jsonName;
                if (message.proto3Optional != null && $Object.hasOwnProperty.call(message, "proto3Optional"))
                    object.proto3Optional = message.proto3Optional;
                return object;
            };

            FieldDescriptorProto.prototype.toJSON = function() {
                return FieldDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            FieldDescriptorProto.Type = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[1] = "TYPE_DOUBLE"] = 1;
                values[valuesById[2] = "TYPE_FLOAT"] = 2;
                values[valuesById[3] = "TYPE_INT64"] = 3;
                values[valuesById[4] = "TYPE_UINT64"] = 4;
                values[valuesById[5] = "TYPE_INT32"] = 5;
                values[valuesById[6] = "TYPE_FIXED64"] = 6;
                values[valuesById[7] = "TYPE_FIXED32"] = 7;
                values[valuesById[8] = "TYPE_BOOL"] = 8;
                values[valuesById[9] = "TYPE_STRING"] = 9;
                values[valuesById[10] = "TYPE_GROUP"] = 10;
                values[valuesById[11] = "TYPE_MESSAGE"] = 11;
                values[valuesById[12] = "TYPE_BYTES"] = 12;
                values[valuesById[13] = "TYPE_UINT32"] = 13;
                values[valuesById[14] = "TYPE_ENUM"] = 14;
                values[valuesById[15] = "TYPE_SFIXED32"] = 15;
                values[valuesById[16] = "TYPE_SFIXED64"] = 16;
                values[valuesById[17] = "TYPE_SINT32"] = 17;
                values[valuesById[18] = "TYPE_SINT64"] = 18;
                return values;
            })();

            FieldDescriptorProto.Label = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[1] = "LABEL_OPTIONAL"] = 1;
                values[valuesById[3] = "LABEL_REPEATED"] = 3;
                values[valuesById[2] = "LABEL_REQUIRED"] = 2;
                return values;
            })();

            return FieldDescriptorProto;
        })();

        protobuf.OneofDescriptorProto = (function() {

            const OneofDescriptorProto = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            OneofDescriptorProto.prototype.name = "";
            OneofDescriptorProto.prototype.options = null;

            OneofDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.OneofOptions.encode(message.options, writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            OneofDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.OneofDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.OneofOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            OneofDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.OneofDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.OneofDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.OneofDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.OneofDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.OneofOptions.fromObject(object.options, _depth + 1);
                }
                return message;
            };

            OneofDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.defaults) {
                    object.name = "";
                    object.options = null;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.OneofOptions.toObject(message.options, options, _depth + 1);
                return object;
            };

            OneofDescriptorProto.prototype.toJSON = function() {
                return OneofDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            return OneofDescriptorProto;
        })();

        protobuf.EnumDescriptorProto = (function() {

            const EnumDescriptorProto = function (properties) {
                this.value = [];
                this.reservedRange = [];
                this.reservedName = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            EnumDescriptorProto.prototype.name = "";
            EnumDescriptorProto.prototype.value = $util.emptyArray;
            EnumDescriptorProto.prototype.options = null;
            EnumDescriptorProto.prototype.reservedRange = $util.emptyArray;
            EnumDescriptorProto.prototype.reservedName = $util.emptyArray;
            EnumDescriptorProto.prototype.visibility = 0;

            EnumDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.value != null && message.value.length)
                    for (let i = 0; i < message.value.length; ++i)
                        $root.google.protobuf.EnumValueDescriptorProto.encode(message.value[i], writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.EnumOptions.encode(message.options, writer.uint32(26).fork(), _depth + 1).ldelim();
                if (message.reservedRange != null && message.reservedRange.length)
                    for (let i = 0; i < message.reservedRange.length; ++i)
                        $root.google.protobuf.EnumDescriptorProto.EnumReservedRange.encode(message.reservedRange[i], writer.uint32(34).fork(), _depth + 1).ldelim();
                if (message.reservedName != null && message.reservedName.length)
                    for (let i = 0; i < message.reservedName.length; ++i)
                        writer.uint32(42).string(message.reservedName[i]);
                if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility"))
                    writer.uint32(48).int32(message.visibility);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            EnumDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.EnumDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.value && message.value.length))
                                message.value = [];
                            message.value.push($root.google.protobuf.EnumValueDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.EnumOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            if (!(message.reservedRange && message.reservedRange.length))
                                message.reservedRange = [];
                            message.reservedRange.push($root.google.protobuf.EnumDescriptorProto.EnumReservedRange.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 5: {
                            if (wireType !== 2)
                                break;
                            if (!(message.reservedName && message.reservedName.length))
                                message.reservedName = [];
                            message.reservedName.push(reader.string());
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.SymbolVisibility[value] !== $undefined)
                                message.visibility = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            EnumDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.EnumDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.EnumDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.EnumDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.value) {
                    if (!$Array.isArray(object.value))
                        throw $TypeError(".google.protobuf.EnumDescriptorProto.value: array expected");
                    message.value = $Array(object.value.length);
                    for (let i = 0; i < object.value.length; ++i) {
                        if (!$util.isObject(object.value[i]))
                            throw $TypeError(".google.protobuf.EnumDescriptorProto.value: object expected");
                        message.value[i] = $root.google.protobuf.EnumValueDescriptorProto.fromObject(object.value[i], _depth + 1);
                    }
                }
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.EnumDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.EnumOptions.fromObject(object.options, _depth + 1);
                }
                if (object.reservedRange) {
                    if (!$Array.isArray(object.reservedRange))
                        throw $TypeError(".google.protobuf.EnumDescriptorProto.reservedRange: array expected");
                    message.reservedRange = $Array(object.reservedRange.length);
                    for (let i = 0; i < object.reservedRange.length; ++i) {
                        if (!$util.isObject(object.reservedRange[i]))
                            throw $TypeError(".google.protobuf.EnumDescriptorProto.reservedRange: object expected");
                        message.reservedRange[i] = $root.google.protobuf.EnumDescriptorProto.EnumReservedRange.fromObject(object.reservedRange[i], _depth + 1);
                    }
                }
                if (object.reservedName) {
                    if (!$Array.isArray(object.reservedName))
                        throw $TypeError(".google.protobuf.EnumDescriptorProto.reservedName: array expected");
                    message.reservedName = $Array(object.reservedName.length);
                    for (let i = 0; i < object.reservedName.length; ++i)
                        message.reservedName[i] = $String(object.reservedName[i]);
                }
                switch (object.visibility) {
                case "VISIBILITY_UNSET":
                case 0:
                    message.visibility = 0;
                    break;
                case "VISIBILITY_LOCAL":
                case 1:
                    message.visibility = 1;
                    break;
                case "VISIBILITY_EXPORT":
                case 2:
                    message.visibility = 2;
                    break;
                default:
                }
                return message;
            };

            EnumDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults) {
                    object.value = [];
                    object.reservedRange = [];
                    object.reservedName = [];
                }
                if (options.defaults) {
                    object.name = "";
                    object.options = null;
                    object.visibility = options.enums === $String ? "VISIBILITY_UNSET" : 0;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.value && message.value.length) {
                    object.value = $Array(message.value.length);
                    for (let j = 0; j < message.value.length; ++j)
                        object.value[j] = $root.google.protobuf.EnumValueDescriptorProto.toObject(message.value[j], options, _depth + 1);
                }
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.EnumOptions.toObject(message.options, options, _depth + 1);
                if (message.reservedRange && message.reservedRange.length) {
                    object.reservedRange = $Array(message.reservedRange.length);
                    for (let j = 0; j < message.reservedRange.length; ++j)
                        object.reservedRange[j] = $root.google.protobuf.EnumDescriptorProto.EnumReservedRange.toObject(message.reservedRange[j], options, _depth + 1);
                }
                if (message.reservedName && message.reservedName.length) {
                    object.reservedName = $Array(message.reservedName.length);
                    for (let j = 0; j < message.reservedName.length; ++j)
                        object.reservedName[j] = message.reservedName[j];
                }
                if (message.visibility != null && $Object.hasOwnProperty.call(message, "visibility"))
                    object.visibility = options.enums === $String ? $root.google.protobuf.SymbolVisibility[message.visibility] === $undefined ? message.visibility : $root.google.protobuf.SymbolVisibility[message.visibility] : message.visibility;
                return object;
            };

            EnumDescriptorProto.prototype.toJSON = function() {
                return EnumDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            EnumDescriptorProto.EnumReservedRange = (function() {

                const EnumReservedRange = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                EnumReservedRange.prototype.start = 0;
                EnumReservedRange.prototype.end = 0;

                EnumReservedRange.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        writer.uint32(8).int32(message.start);
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        writer.uint32(16).int32(message.end);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                EnumReservedRange.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.EnumDescriptorProto.EnumReservedRange();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 0)
                                    break;
                                message.start = reader.int32();
                                continue;
                            }
                        case 2: {
                                if (wireType !== 0)
                                    break;
                                message.end = reader.int32();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                EnumReservedRange.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.EnumDescriptorProto.EnumReservedRange)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.EnumDescriptorProto.EnumReservedRange: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.EnumDescriptorProto.EnumReservedRange();
                    if (object.start != null)
                        message.start = object.start | 0;
                    if (object.end != null)
                        message.end = object.end | 0;
                    return message;
                };

                EnumReservedRange.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.start = 0;
                        object.end = 0;
                    }
                    if (message.start != null && $Object.hasOwnProperty.call(message, "start"))
                        object.start = message.start;
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        object.end = message.end;
                    return object;
                };

                EnumReservedRange.prototype.toJSON = function() {
                    return EnumReservedRange.toObject(this, $protobuf.util.toJSONOptions);
                };

                return EnumReservedRange;
            })();

            return EnumDescriptorProto;
        })();

        protobuf.EnumValueDescriptorProto = (function() {

            const EnumValueDescriptorProto = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            EnumValueDescriptorProto.prototype.name = "";
            EnumValueDescriptorProto.prototype.number = 0;
            EnumValueDescriptorProto.prototype.options = null;

            EnumValueDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                    writer.uint32(16).int32(message.number);
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.EnumValueOptions.encode(message.options, writer.uint32(26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            EnumValueDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.EnumValueDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            message.number = reader.int32();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.EnumValueOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            EnumValueDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.EnumValueDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.EnumValueDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.EnumValueDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.number != null)
                    message.number = object.number | 0;
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.EnumValueDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.EnumValueOptions.fromObject(object.options, _depth + 1);
                }
                return message;
            };

            EnumValueDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.defaults) {
                    object.name = "";
                    object.number = 0;
                    object.options = null;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.number != null && $Object.hasOwnProperty.call(message, "number"))
                    object.number = message.number;
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.EnumValueOptions.toObject(message.options, options, _depth + 1);
                return object;
            };

            EnumValueDescriptorProto.prototype.toJSON = function() {
                return EnumValueDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            return EnumValueDescriptorProto;
        })();

        protobuf.ServiceDescriptorProto = (function() {

            const ServiceDescriptorProto = function (properties) {
                this.method = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            ServiceDescriptorProto.prototype.name = "";
            ServiceDescriptorProto.prototype.method = $util.emptyArray;
            ServiceDescriptorProto.prototype.options = null;

            ServiceDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.method != null && message.method.length)
                    for (let i = 0; i < message.method.length; ++i)
                        $root.google.protobuf.MethodDescriptorProto.encode(message.method[i], writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.ServiceOptions.encode(message.options, writer.uint32(26).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            ServiceDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.ServiceDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.method && message.method.length))
                                message.method = [];
                            message.method.push($root.google.protobuf.MethodDescriptorProto.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.ServiceOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            ServiceDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.ServiceDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.ServiceDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.ServiceDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.method) {
                    if (!$Array.isArray(object.method))
                        throw $TypeError(".google.protobuf.ServiceDescriptorProto.method: array expected");
                    message.method = $Array(object.method.length);
                    for (let i = 0; i < object.method.length; ++i) {
                        if (!$util.isObject(object.method[i]))
                            throw $TypeError(".google.protobuf.ServiceDescriptorProto.method: object expected");
                        message.method[i] = $root.google.protobuf.MethodDescriptorProto.fromObject(object.method[i], _depth + 1);
                    }
                }
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.ServiceDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.ServiceOptions.fromObject(object.options, _depth + 1);
                }
                return message;
            };

            ServiceDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.method = [];
                if (options.defaults) {
                    object.name = "";
                    object.options = null;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.method && message.method.length) {
                    object.method = $Array(message.method.length);
                    for (let j = 0; j < message.method.length; ++j)
                        object.method[j] = $root.google.protobuf.MethodDescriptorProto.toObject(message.method[j], options, _depth + 1);
                }
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.ServiceOptions.toObject(message.options, options, _depth + 1);
                return object;
            };

            ServiceDescriptorProto.prototype.toJSON = function() {
                return ServiceDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            return ServiceDescriptorProto;
        })();

        protobuf.MethodDescriptorProto = (function() {

            const MethodDescriptorProto = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            MethodDescriptorProto.prototype.name = "";
            MethodDescriptorProto.prototype.inputType = "";
            MethodDescriptorProto.prototype.outputType = "";
            MethodDescriptorProto.prototype.options = null;
            MethodDescriptorProto.prototype.clientStreaming = false;
            MethodDescriptorProto.prototype.serverStreaming = false;

            MethodDescriptorProto.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    writer.uint32(10).string(message.name);
                if (message.inputType != null && $Object.hasOwnProperty.call(message, "inputType"))
                    writer.uint32(18).string(message.inputType);
                if (message.outputType != null && $Object.hasOwnProperty.call(message, "outputType"))
                    writer.uint32(26).string(message.outputType);
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    $root.google.protobuf.MethodOptions.encode(message.options, writer.uint32(34).fork(), _depth + 1).ldelim();
                if (message.clientStreaming != null && $Object.hasOwnProperty.call(message, "clientStreaming"))
                    writer.uint32(40).bool(message.clientStreaming);
                if (message.serverStreaming != null && $Object.hasOwnProperty.call(message, "serverStreaming"))
                    writer.uint32(48).bool(message.serverStreaming);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            MethodDescriptorProto.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.MethodDescriptorProto();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.name = reader.string();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.inputType = reader.string();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.outputType = reader.string();
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.options = $root.google.protobuf.MethodOptions.decode(reader, reader.size(), $undefined, _depth + 1, message.options);
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            message.clientStreaming = reader.bool();
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            message.serverStreaming = reader.bool();
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            MethodDescriptorProto.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.MethodDescriptorProto)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.MethodDescriptorProto: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.MethodDescriptorProto();
                if (object.name != null)
                    message.name = $String(object.name);
                if (object.inputType != null)
                    message.inputType = $String(object.inputType);
                if (object.outputType != null)
                    message.outputType = $String(object.outputType);
                if (object.options != null) {
                    if (!$util.isObject(object.options))
                        throw $TypeError(".google.protobuf.MethodDescriptorProto.options: object expected");
                    message.options = $root.google.protobuf.MethodOptions.fromObject(object.options, _depth + 1);
                }
                if (object.clientStreaming != null)
                    message.clientStreaming = $Boolean(object.clientStreaming);
                if (object.serverStreaming != null)
                    message.serverStreaming = $Boolean(object.serverStreaming);
                return message;
            };

            MethodDescriptorProto.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.defaults) {
                    object.name = "";
                    object.inputType = "";
                    object.outputType = "";
                    object.options = null;
                    object.clientStreaming = false;
                    object.serverStreaming = false;
                }
                if (message.name != null && $Object.hasOwnProperty.call(message, "name"))
                    object.name = message.name;
                if (message.inputType != null && $Object.hasOwnProperty.call(message, "inputType"))
                    object.inputType = message.inputType;
                if (message.outputType != null && $Object.hasOwnProperty.call(message, "outputType"))
                    object.outputType = message.outputType;
                if (message.options != null && $Object.hasOwnProperty.call(message, "options"))
                    object.options = $root.google.protobuf.MethodOptions.toObject(message.options, options, _depth + 1);
                if (message.clientStreaming != null && $Object.hasOwnProperty.call(message, "clientStreaming"))
                    object.clientStreaming = message.clientStreaming;
                if (message.serverStreaming != null && $Object.hasOwnProperty.call(message, "serverStreaming"))
                    object.serverStreaming = message.serverStreaming;
                return object;
            };

            MethodDescriptorProto.prototype.toJSON = function() {
                return MethodDescriptorProto.toObject(this, $protobuf.util.toJSONOptions);
            };

            return MethodDescriptorProto;
        })();

        protobuf.FileOptions = (function() {

            const FileOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FileOptions.prototype.javaPackage = "";
            FileOptions.prototype.javaOuterClassname = "";
            FileOptions.prototype.javaMultipleFiles = false;
            FileOptions.prototype.javaGenerateEqualsAndHash = false;
            FileOptions.prototype.javaStringCheckUtf8 = false;
            FileOptions.prototype.optimizeFor = 1;
            FileOptions.prototype.goPackage = "";
            FileOptions.prototype.ccGenericServices = false;
            FileOptions.prototype.javaGenericServices = false;
            FileOptions.prototype.pyGenericServices = false;
            FileOptions.prototype.deprecated = false;
            FileOptions.prototype.ccEnableArenas = true;
            FileOptions.prototype.objcClassPrefix = "";
            FileOptions.prototype.csharpNamespace = "";
            FileOptions.prototype.swiftPrefix = "";
            FileOptions.prototype.phpClassPrefix = "";
            FileOptions.prototype.phpNamespace = "";
            FileOptions.prototype.phpMetadataNamespace = "";
            FileOptions.prototype.rubyPackage = "";
            FileOptions.prototype.features = null;
            FileOptions.prototype.uninterpretedOption = $util.emptyArray;

            FileOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.javaPackage != null && $Object.hasOwnProperty.call(message, "javaPackage"))
                    writer.uint32(10).string(message.javaPackage);
                if (message.javaOuterClassname != null && $Object.hasOwnProperty.call(message, "javaOuterClassname"))
                    writer.uint32(66).string(message.javaOuterClassname);
                if (message.optimizeFor != null && $Object.hasOwnProperty.call(message, "optimizeFor"))
                    writer.uint32(72).int32(message.optimizeFor);
                if (message.javaMultipleFiles != null && $Object.hasOwnProperty.call(message, "javaMultipleFiles"))
                    writer.uint32(80).bool(message.javaMultipleFiles);
                if (message.goPackage != null && $Object.hasOwnProperty.call(message, "goPackage"))
                    writer.uint32(90).string(message.goPackage);
                if (message.ccGenericServices != null && $Object.hasOwnProperty.call(message, "ccGenericServices"))
                    writer.uint32(128).bool(message.ccGenericServices);
                if (message.javaGenericServices != null && $Object.hasOwnProperty.call(message, "javaGenericServices"))
                    writer.uint32(136).bool(message.javaGenericServices);
                if (message.pyGenericServices != null && $Object.hasOwnProperty.call(message, "pyGenericServices"))
                    writer.uint32(144).bool(message.pyGenericServices);
                if (message.javaGenerateEqualsAndHash != null && $Object.hasOwnProperty.call(message, "javaGenerateEqualsAndHash"))
                    writer.uint32(160).bool(message.javaGenerateEqualsAndHash);
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(184).bool(message.deprecated);
                if (message.javaStringCheckUtf8 != null && $Object.hasOwnProperty.call(message, "javaStringCheckUtf8"))
                    writer.uint32(216).bool(message.javaStringCheckUtf8);
                if (message.ccEnableArenas != null && $Object.hasOwnProperty.call(message, "ccEnableArenas"))
                    writer.uint32(248).bool(message.ccEnableArenas);
                if (message.objcClassPrefix != null && $Object.hasOwnProperty.call(message, "objcClassPrefix"))
                    writer.uint32(290).string(message.objcClassPrefix);
                if (message.csharpNamespace != null && $Object.hasOwnProperty.call(message, "csharpNamespace"))
                    writer.uint32(298).string(message.csharpNamespace);
                if (message.swiftPrefix != null && $Object.hasOwnProperty.call(message, "swiftPrefix"))
                    writer.uint32(314).string(message.swiftPrefix);
                if (message.phpClassPrefix != null && $Object.hasOwnProperty.call(message, "phpClassPrefix"))
                    writer.uint32(322).string(message.phpClassPrefix);
                if (message.phpNamespace != null && $Object.hasOwnProperty.call(message, "phpNamespace"))
                    writer.uint32(330).string(message.phpNamespace);
                if (message.phpMetadataNamespace != null && $Object.hasOwnProperty.call(message, "phpMetadataNamespace"))
                    writer.uint32(354).string(message.phpMetadataNamespace);
                if (message.rubyPackage != null && $Object.hasOwnProperty.call(message, "rubyPackage"))
                    writer.uint32(362).string(message.rubyPackage);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(402).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FileOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FileOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.javaPackage = reader.string();
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            message.javaOuterClassname = reader.string();
                            continue;
                        }
                    case 10: {
                            if (wireType !== 0)
                                break;
                            message.javaMultipleFiles = reader.bool();
                            continue;
                        }
                    case 20: {
                            if (wireType !== 0)
                                break;
                            message.javaGenerateEqualsAndHash = reader.bool();
                            continue;
                        }
                    case 27: {
                            if (wireType !== 0)
                                break;
                            message.javaStringCheckUtf8 = reader.bool();
                            continue;
                        }
                    case 9: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FileOptions.OptimizeMode[value] !== $undefined)
                                message.optimizeFor = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 11: {
                            if (wireType !== 2)
                                break;
                            message.goPackage = reader.string();
                            continue;
                        }
                    case 16: {
                            if (wireType !== 0)
                                break;
                            message.ccGenericServices = reader.bool();
                            continue;
                        }
                    case 17: {
                            if (wireType !== 0)
                                break;
                            message.javaGenericServices = reader.bool();
                            continue;
                        }
                    case 18: {
                            if (wireType !== 0)
                                break;
                            message.pyGenericServices = reader.bool();
                            continue;
                        }
                    case 23: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 31: {
                            if (wireType !== 0)
                                break;
                            message.ccEnableArenas = reader.bool();
                            continue;
                        }
                    case 36: {
                            if (wireType !== 2)
                                break;
                            message.objcClassPrefix = reader.string();
                            continue;
                        }
                    case 37: {
                            if (wireType !== 2)
                                break;
                            message.csharpNamespace = reader.string();
                            continue;
                        }
                    case 39: {
                            if (wireType !== 2)
                                break;
                            message.swiftPrefix = reader.string();
                            continue;
                        }
                    case 40: {
                            if (wireType !== 2)
                                break;
                            message.phpClassPrefix = reader.string();
                            continue;
                        }
                    case 41: {
                            if (wireType !== 2)
                                break;
                            message.phpNamespace = reader.string();
                            continue;
                        }
                    case 44: {
                            if (wireType !== 2)
                                break;
                            message.phpMetadataNamespace = reader.string();
                            continue;
                        }
                    case 45: {
                            if (wireType !== 2)
                                break;
                            message.rubyPackage = reader.string();
                            continue;
                        }
                    case 50: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FileOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FileOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FileOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FileOptions();
                if (object.javaPackage != null)
                    message.javaPackage = $String(object.javaPackage);
                if (object.javaOuterClassname != null)
                    message.javaOuterClassname = $String(object.javaOuterClassname);
                if (object.javaMultipleFiles != null)
                    message.javaMultipleFiles = $Boolean(object.javaMultipleFiles);
                if (object.javaGenerateEqualsAndHash != null)
                    message.javaGenerateEqualsAndHash = $Boolean(object.javaGenerateEqualsAndHash);
                if (object.javaStringCheckUtf8 != null)
                    message.javaStringCheckUtf8 = $Boolean(object.javaStringCheckUtf8);
                switch (object.optimizeFor) {
                case "SPEED":
                case 1:
                    message.optimizeFor = 1;
                    break;
                case "CODE_SIZE":
                case 2:
                    message.optimizeFor = 2;
                    break;
                case "LITE_RUNTIME":
                case 3:
                    message.optimizeFor = 3;
                    break;
                default:
                }
                if (object.goPackage != null)
                    message.goPackage = $String(object.goPackage);
                if (object.ccGenericServices != null)
                    message.ccGenericServices = $Boolean(object.ccGenericServices);
                if (object.javaGenericServices != null)
                    message.javaGenericServices = $Boolean(object.javaGenericServices);
                if (object.pyGenericServices != null)
                    message.pyGenericServices = $Boolean(object.pyGenericServices);
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.ccEnableArenas != null)
                    message.ccEnableArenas = $Boolean(object.ccEnableArenas);
                if (object.objcClassPrefix != null)
                    message.objcClassPrefix = $String(object.objcClassPrefix);
                if (object.csharpNamespace != null)
                    message.csharpNamespace = $String(object.csharpNamespace);
                if (object.swiftPrefix != null)
                    message.swiftPrefix = $String(object.swiftPrefix);
                if (object.phpClassPrefix != null)
                    message.phpClassPrefix = $String(object.phpClassPrefix);
                if (object.phpNamespace != null)
                    message.phpNamespace = $String(object.phpNamespace);
                if (object.phpMetadataNamespace != null)
                    message.phpMetadataNamespace = $String(object.phpMetadataNamespace);
                if (object.rubyPackage != null)
                    message.rubyPackage = $String(object.rubyPackage);
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.FileOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.FileOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.FileOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            FileOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.javaPackage = "";
                    object.javaOuterClassname = "";
                    object.optimizeFor = options.enums === $String ? "SPEED" : 1;
                    object.javaMultipleFiles = false;
                    object.goPackage = "";
                    object.ccGenericServices = false;
                    object.javaGenericServices = false;
                    object.pyGenericServices = false;
                    object.javaGenerateEqualsAndHash = false;
                    object.deprecated = false;
                    object.javaStringCheckUtf8 = false;
                    object.ccEnableArenas = true;
                    object.objcClassPrefix = "";
                    object.csharpNamespace = "";
                    object.swiftPrefix = "";
                    object.phpClassPrefix = "";
                    object.phpNamespace = "";
                    object.phpMetadataNamespace = "";
                    object.rubyPackage = "";
                    object.features = null;
                }
                if (message.javaPackage != null && $Object.hasOwnProperty.call(message, "javaPackage"))
                    object.javaPackage = message.javaPackage;
                if (message.javaOuterClassname != null && $Object.hasOwnProperty.call(message, "javaOuterClassname"))
                    object.javaOuterClassname = message.javaOuterClassname;
                if (message.optimizeFor != null && $Object.hasOwnProperty.call(message, "optimizeFor"))
                    object.optimizeFor = options.enums === $String ? $root.google.protobuf.FileOptions.OptimizeMode[message.optimizeFor] === $undefined ? message.optimizeFor : $root.google.protobuf.FileOptions.OptimizeMode[message.optimizeFor] : message.optimizeFor;
                if (message.javaMultipleFiles != null && $Object.hasOwnProperty.call(message, "javaMultipleFiles"))
                    object.javaMultipleFiles = message.javaMultipleFiles;
                if (message.goPackage != null && $Object.hasOwnProperty.call(message, "goPackage"))
                    object.goPackage = message.goPackage;
                if (message.ccGenericServices != null && $Object.hasOwnProperty.call(message, "ccGenericServices"))
                    object.ccGenericServices = message.ccGenericServices;
                if (message.javaGenericServices != null && $Object.hasOwnProperty.call(message, "javaGenericServices"))
                    object.javaGenericServices = message.javaGenericServices;
                if (message.pyGenericServices != null && $Object.hasOwnProperty.call(message, "pyGenericServices"))
                    object.pyGenericServices = message.pyGenericServices;
                if (message.javaGenerateEqualsAndHash != null && $Object.hasOwnProperty.call(message, "javaGenerateEqualsAndHash"))
                    object.javaGenerateEqualsAndHash = message.javaGenerateEqualsAndHash;
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.javaStringCheckUtf8 != null && $Object.hasOwnProperty.call(message, "javaStringCheckUtf8"))
                    object.javaStringCheckUtf8 = message.javaStringCheckUtf8;
                if (message.ccEnableArenas != null && $Object.hasOwnProperty.call(message, "ccEnableArenas"))
                    object.ccEnableArenas = message.ccEnableArenas;
                if (message.objcClassPrefix != null && $Object.hasOwnProperty.call(message, "objcClassPrefix"))
                    object.objcClassPrefix = message.objcClassPrefix;
                if (message.csharpNamespace != null && $Object.hasOwnProperty.call(message, "csharpNamespace"))
                    object.csharpNamespace = message.csharpNamespace;
                if (message.swiftPrefix != null && $Object.hasOwnProperty.call(message, "swiftPrefix"))
                    object.swiftPrefix = message.swiftPrefix;
                if (message.phpClassPrefix != null && $Object.hasOwnProperty.call(message, "phpClassPrefix"))
                    object.phpClassPrefix = message.phpClassPrefix;
                if (message.phpNamespace != null && $Object.hasOwnProperty.call(message, "phpNamespace"))
                    object.phpNamespace = message.phpNamespace;
                if (message.phpMetadataNamespace != null && $Object.hasOwnProperty.call(message, "phpMetadataNamespace"))
                    object.phpMetadataNamespace = message.phpMetadataNamespace;
                if (message.rubyPackage != null && $Object.hasOwnProperty.call(message, "rubyPackage"))
                    object.rubyPackage = message.rubyPackage;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            FileOptions.prototype.toJSON = function() {
                return FileOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            FileOptions.OptimizeMode = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[1] = "SPEED"] = 1;
                values[valuesById[2] = "CODE_SIZE"] = 2;
                values[valuesById[3] = "LITE_RUNTIME"] = 3;
                return values;
            })();

            return FileOptions;
        })();

        protobuf.MessageOptions = (function() {

            const MessageOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            MessageOptions.prototype.messageSetWireFormat = false;
            MessageOptions.prototype.noStandardDescriptorAccessor = false;
            MessageOptions.prototype.deprecated = false;
            MessageOptions.prototype.mapEntry = false;
            MessageOptions.prototype.deprecatedLegacyJsonFieldConflicts = false;
            MessageOptions.prototype.features = null;
            MessageOptions.prototype.uninterpretedOption = $util.emptyArray;

            MessageOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.messageSetWireFormat != null && $Object.hasOwnProperty.call(message, "messageSetWireFormat"))
                    writer.uint32(8).bool(message.messageSetWireFormat);
                if (message.noStandardDescriptorAccessor != null && $Object.hasOwnProperty.call(message, "noStandardDescriptorAccessor"))
                    writer.uint32(16).bool(message.noStandardDescriptorAccessor);
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(24).bool(message.deprecated);
                if (message.mapEntry != null && $Object.hasOwnProperty.call(message, "mapEntry"))
                    writer.uint32(56).bool(message.mapEntry);
                if (message.deprecatedLegacyJsonFieldConflicts != null && $Object.hasOwnProperty.call(message, "deprecatedLegacyJsonFieldConflicts"))
                    writer.uint32(88).bool(message.deprecatedLegacyJsonFieldConflicts);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(98).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            MessageOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.MessageOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            message.messageSetWireFormat = reader.bool();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            message.noStandardDescriptorAccessor = reader.bool();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 7: {
                            if (wireType !== 0)
                                break;
                            message.mapEntry = reader.bool();
                            continue;
                        }
                    case 11: {
                            if (wireType !== 0)
                                break;
                            message.deprecatedLegacyJsonFieldConflicts = reader.bool();
                            continue;
                        }
                    case 12: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            MessageOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.MessageOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.MessageOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.MessageOptions();
                if (object.messageSetWireFormat != null)
                    message.messageSetWireFormat = $Boolean(object.messageSetWireFormat);
                if (object.noStandardDescriptorAccessor != null)
                    message.noStandardDescriptorAccessor = $Boolean(object.noStandardDescriptorAccessor);
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.mapEntry != null)
                    message.mapEntry = $Boolean(object.mapEntry);
                if (object.deprecatedLegacyJsonFieldConflicts != null)
                    message.deprecatedLegacyJsonFieldConflicts = $Boolean(object.deprecatedLegacyJsonFieldConflicts);
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.MessageOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.MessageOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.MessageOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            MessageOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.messageSetWireFormat = false;
                    object.noStandardDescriptorAccessor = false;
                    object.deprecated = false;
                    object.mapEntry = false;
                    object.deprecatedLegacyJsonFieldConflicts = false;
                    object.features = null;
                }
                if (message.messageSetWireFormat != null && $Object.hasOwnProperty.call(message, "messageSetWireFormat"))
                    object.messageSetWireFormat = message.messageSetWireFormat;
                if (message.noStandardDescriptorAccessor != null && $Object.hasOwnProperty.call(message, "noStandardDescriptorAccessor"))
                    object.noStandardDescriptorAccessor = message.noStandardDescriptorAccessor;
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.mapEntry != null && $Object.hasOwnProperty.call(message, "mapEntry"))
                    object.mapEntry = message.mapEntry;
                if (message.deprecatedLegacyJsonFieldConflicts != null && $Object.hasOwnProperty.call(message, "deprecatedLegacyJsonFieldConflicts"))
                    object.deprecatedLegacyJsonFieldConflicts = message.deprecatedLegacyJsonFieldConflicts;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            MessageOptions.prototype.toJSON = function() {
                return MessageOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            return MessageOptions;
        })();

        protobuf.FieldOptions = (function() {

            const FieldOptions = function (properties) {
                this.targets = [];
                this.editionDefaults = [];
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FieldOptions.prototype.ctype = 0;
            FieldOptions.prototype.packed = false;
            FieldOptions.prototype.jstype = 0;
            FieldOptions.prototype.lazy = false;
            FieldOptions.prototype.unverifiedLazy = false;
            FieldOptions.prototype.deprecated = false;
            FieldOptions.prototype.weak = false;
            FieldOptions.prototype.debugRedact = false;
            FieldOptions.prototype.retention = 0;
            FieldOptions.prototype.targets = $util.emptyArray;
            FieldOptions.prototype.editionDefaults = $util.emptyArray;
            FieldOptions.prototype.features = null;
            FieldOptions.prototype.featureSupport = null;
            FieldOptions.prototype.uninterpretedOption = $util.emptyArray;

            FieldOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.ctype != null && $Object.hasOwnProperty.call(message, "ctype"))
                    writer.uint32(8).int32(message.ctype);
                if (message.packed != null && $Object.hasOwnProperty.call(message, "packed"))
                    writer.uint32(16).bool(message.packed);
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(24).bool(message.deprecated);
                if (message.lazy != null && $Object.hasOwnProperty.call(message, "lazy"))
                    writer.uint32(40).bool(message.lazy);
                if (message.jstype != null && $Object.hasOwnProperty.call(message, "jstype"))
                    writer.uint32(48).int32(message.jstype);
                if (message.weak != null && $Object.hasOwnProperty.call(message, "weak"))
                    writer.uint32(80).bool(message.weak);
                if (message.unverifiedLazy != null && $Object.hasOwnProperty.call(message, "unverifiedLazy"))
                    writer.uint32(120).bool(message.unverifiedLazy);
                if (message.debugRedact != null && $Object.hasOwnProperty.call(message, "debugRedact"))
                    writer.uint32(128).bool(message.debugRedact);
                if (message.retention != null && $Object.hasOwnProperty.call(message, "retention"))
                    writer.uint32(136).int32(message.retention);
                if (message.targets != null && message.targets.length)
                    for (let i = 0; i < message.targets.length; ++i)
                        writer.uint32(152).int32(message.targets[i]);
                if (message.editionDefaults != null && message.editionDefaults.length)
                    for (let i = 0; i < message.editionDefaults.length; ++i)
                        $root.google.protobuf.FieldOptions.EditionDefault.encode(message.editionDefaults[i], writer.uint32(162).fork(), _depth + 1).ldelim();
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(170).fork(), _depth + 1).ldelim();
                if (message.featureSupport != null && $Object.hasOwnProperty.call(message, "featureSupport"))
                    $root.google.protobuf.FieldOptions.FeatureSupport.encode(message.featureSupport, writer.uint32(178).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FieldOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FieldOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldOptions.CType[value] !== $undefined)
                                message.ctype = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            message.packed = reader.bool();
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldOptions.JSType[value] !== $undefined)
                                message.jstype = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            message.lazy = reader.bool();
                            continue;
                        }
                    case 15: {
                            if (wireType !== 0)
                                break;
                            message.unverifiedLazy = reader.bool();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 10: {
                            if (wireType !== 0)
                                break;
                            message.weak = reader.bool();
                            continue;
                        }
                    case 16: {
                            if (wireType !== 0)
                                break;
                            message.debugRedact = reader.bool();
                            continue;
                        }
                    case 17: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldOptions.OptionRetention[value] !== $undefined)
                                message.retention = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 19: {
                            if (wireType === 2) {
                                let end2 = reader.size() + reader.pos;
                                if (end2 > reader.len)
                                    throw $RangeError("index out of range");
                                reader.len = end2;
                                while (reader.pos < end2) {
                                    start = reader.pos;
                                    value = reader.int32();
                                    if ($root.google.protobuf.FieldOptions.OptionTargetType[value] !== $undefined) {
                                        if (!(message.targets && message.targets.length))
                                            message.targets = [];
                                        message.targets.push(value);
                                    } else if (!reader.discardUnknown) {
                                        $util.makeProp(message, "$unknowns", false);
                                        (message.$unknowns || (message.$unknowns = [])).push($util.rawField(19, 0, reader.raw(start, reader.pos)));
                                    }
                                }
                                if (reader.pos !== end2)
                                    throw $RangeError("index out of range");
                                reader.len = end;
                                continue;
                            }
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FieldOptions.OptionTargetType[value] !== $undefined) {
                                if (!(message.targets && message.targets.length))
                                    message.targets = [];
                                message.targets.push(value);
                            } else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 20: {
                            if (wireType !== 2)
                                break;
                            if (!(message.editionDefaults && message.editionDefaults.length))
                                message.editionDefaults = [];
                            message.editionDefaults.push($root.google.protobuf.FieldOptions.EditionDefault.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 21: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 22: {
                            if (wireType !== 2)
                                break;
                            message.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.decode(reader, reader.size(), $undefined, _depth + 1, message.featureSupport);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FieldOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FieldOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FieldOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FieldOptions();
                switch (object.ctype) {
                case "STRING":
                case 0:
                    message.ctype = 0;
                    break;
                case "CORD":
                case 1:
                    message.ctype = 1;
                    break;
                case "STRING_PIECE":
                case 2:
                    message.ctype = 2;
                    break;
                default:
                }
                if (object.packed != null)
                    message.packed = $Boolean(object.packed);
                switch (object.jstype) {
                case "JS_NORMAL":
                case 0:
                    message.jstype = 0;
                    break;
                case "JS_STRING":
                case 1:
                    message.jstype = 1;
                    break;
                case "JS_NUMBER":
                case 2:
                    message.jstype = 2;
                    break;
                default:
                }
                if (object.lazy != null)
                    message.lazy = $Boolean(object.lazy);
                if (object.unverifiedLazy != null)
                    message.unverifiedLazy = $Boolean(object.unverifiedLazy);
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.weak != null)
                    message.weak = $Boolean(object.weak);
                if (object.debugRedact != null)
                    message.debugRedact = $Boolean(object.debugRedact);
                switch (object.retention) {
                case "RETENTION_UNKNOWN":
                case 0:
                    message.retention = 0;
                    break;
                case "RETENTION_RUNTIME":
                case 1:
                    message.retention = 1;
                    break;
                case "RETENTION_SOURCE":
                case 2:
                    message.retention = 2;
                    break;
                default:
                }
                if (object.targets) {
                    if (!$Array.isArray(object.targets))
                        throw $TypeError(".google.protobuf.FieldOptions.targets: array expected");
                    message.targets = [];
                    for (let i = 0; i < object.targets.length; ++i)
                        switch (object.targets[i]) {
                        case "TARGET_TYPE_UNKNOWN":
                        case 0:
                            message.targets[message.targets.length] = 0;
                            break;
                        case "TARGET_TYPE_FILE":
                        case 1:
                            message.targets[message.targets.length] = 1;
                            break;
                        case "TARGET_TYPE_EXTENSION_RANGE":
                        case 2:
                            message.targets[message.targets.length] = 2;
                            break;
                        case "TARGET_TYPE_MESSAGE":
                        case 3:
                            message.targets[message.targets.length] = 3;
                            break;
                        case "TARGET_TYPE_FIELD":
                        case 4:
                            message.targets[message.targets.length] = 4;
                            break;
                        case "TARGET_TYPE_ONEOF":
                        case 5:
                            message.targets[message.targets.length] = 5;
                            break;
                        case "TARGET_TYPE_ENUM":
                        case 6:
                            message.targets[message.targets.length] = 6;
                            break;
                        case "TARGET_TYPE_ENUM_ENTRY":
                        case 7:
                            message.targets[message.targets.length] = 7;
                            break;
                        case "TARGET_TYPE_SERVICE":
                        case 8:
                            message.targets[message.targets.length] = 8;
                            break;
                        case "TARGET_TYPE_METHOD":
                        case 9:
                            message.targets[message.targets.length] = 9;
                            break;
                        default:
                        }
                }
                if (object.editionDefaults) {
                    if (!$Array.isArray(object.editionDefaults))
                        throw $TypeError(".google.protobuf.FieldOptions.editionDefaults: array expected");
                    message.editionDefaults = $Array(object.editionDefaults.length);
                    for (let i = 0; i < object.editionDefaults.length; ++i) {
                        if (!$util.isObject(object.editionDefaults[i]))
                            throw $TypeError(".google.protobuf.FieldOptions.editionDefaults: object expected");
                        message.editionDefaults[i] = $root.google.protobuf.FieldOptions.EditionDefault.fromObject(object.editionDefaults[i], _depth + 1);
                    }
                }
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.FieldOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.featureSupport != null) {
                    if (!$util.isObject(object.featureSupport))
                        throw $TypeError(".google.protobuf.FieldOptions.featureSupport: object expected");
                    message.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.fromObject(object.featureSupport, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.FieldOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.FieldOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            FieldOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults) {
                    object.targets = [];
                    object.editionDefaults = [];
                    object.uninterpretedOption = [];
                }
                if (options.defaults) {
                    object.ctype = options.enums === $String ? "STRING" : 0;
                    object.packed = false;
                    object.deprecated = false;
                    object.lazy = false;
                    object.jstype = options.enums === $String ? "JS_NORMAL" : 0;
                    object.weak = false;
                    object.unverifiedLazy = false;
                    object.debugRedact = false;
                    object.retention = options.enums === $String ? "RETENTION_UNKNOWN" : 0;
                    object.features = null;
                    object.featureSupport = null;
                }
                if (message.ctype != null && $Object.hasOwnProperty.call(message, "ctype"))
                    object.ctype = options.enums === $String ? $root.google.protobuf.FieldOptions.CType[message.ctype] === $undefined ? message.ctype : $root.google.protobuf.FieldOptions.CType[message.ctype] : message.ctype;
                if (message.packed != null && $Object.hasOwnProperty.call(message, "packed"))
                    object.packed = message.packed;
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.lazy != null && $Object.hasOwnProperty.call(message, "lazy"))
                    object.lazy = message.lazy;
                if (message.jstype != null && $Object.hasOwnProperty.call(message, "jstype"))
                    object.jstype = options.enums === $String ? $root.google.protobuf.FieldOptions.JSType[message.jstype] === $undefined ? message.jstype : $root.google.protobuf.FieldOptions.JSType[message.jstype] : message.jstype;
                if (message.weak != null && $Object.hasOwnProperty.call(message, "weak"))
                    object.weak = message.weak;
                if (message.unverifiedLazy != null && $Object.hasOwnProperty.call(message, "unverifiedLazy"))
                    object.unverifiedLazy = message.unverifiedLazy;
                if (message.debugRedact != null && $Object.hasOwnProperty.call(message, "debugRedact"))
                    object.debugRedact = message.debugRedact;
                if (message.retention != null && $Object.hasOwnProperty.call(message, "retention"))
                    object.retention = options.enums === $String ? $root.google.protobuf.FieldOptions.OptionRetention[message.retention] === $undefined ? message.retention : $root.google.protobuf.FieldOptions.OptionRetention[message.retention] : message.retention;
                if (message.targets && message.targets.length) {
                    object.targets = $Array(message.targets.length);
                    for (let j = 0; j < message.targets.length; ++j)
                        object.targets[j] = options.enums === $String ? $root.google.protobuf.FieldOptions.OptionTargetType[message.targets[j]] === $undefined ? message.targets[j] : $root.google.protobuf.FieldOptions.OptionTargetType[message.targets[j]] : message.targets[j];
                }
                if (message.editionDefaults && message.editionDefaults.length) {
                    object.editionDefaults = $Array(message.editionDefaults.length);
                    for (let j = 0; j < message.editionDefaults.length; ++j)
                        object.editionDefaults[j] = $root.google.protobuf.FieldOptions.EditionDefault.toObject(message.editionDefaults[j], options, _depth + 1);
                }
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.featureSupport != null && $Object.hasOwnProperty.call(message, "featureSupport"))
                    object.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.toObject(message.featureSupport, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            FieldOptions.prototype.toJSON = function() {
                return FieldOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            FieldOptions.CType = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "STRING"] = 0;
                values[valuesById[1] = "CORD"] = 1;
                values[valuesById[2] = "STRING_PIECE"] = 2;
                return values;
            })();

            FieldOptions.JSType = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "JS_NORMAL"] = 0;
                values[valuesById[1] = "JS_STRING"] = 1;
                values[valuesById[2] = "JS_NUMBER"] = 2;
                return values;
            })();

            FieldOptions.OptionRetention = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "RETENTION_UNKNOWN"] = 0;
                values[valuesById[1] = "RETENTION_RUNTIME"] = 1;
                values[valuesById[2] = "RETENTION_SOURCE"] = 2;
                return values;
            })();

            FieldOptions.OptionTargetType = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "TARGET_TYPE_UNKNOWN"] = 0;
                values[valuesById[1] = "TARGET_TYPE_FILE"] = 1;
                values[valuesById[2] = "TARGET_TYPE_EXTENSION_RANGE"] = 2;
                values[valuesById[3] = "TARGET_TYPE_MESSAGE"] = 3;
                values[valuesById[4] = "TARGET_TYPE_FIELD"] = 4;
                values[valuesById[5] = "TARGET_TYPE_ONEOF"] = 5;
                values[valuesById[6] = "TARGET_TYPE_ENUM"] = 6;
                values[valuesById[7] = "TARGET_TYPE_ENUM_ENTRY"] = 7;
                values[valuesById[8] = "TARGET_TYPE_SERVICE"] = 8;
                values[valuesById[9] = "TARGET_TYPE_METHOD"] = 9;
                return values;
            })();

            FieldOptions.EditionDefault = (function() {

                const EditionDefault = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                EditionDefault.prototype.edition = 0;
                EditionDefault.prototype.value = "";

                EditionDefault.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.value != null && $Object.hasOwnProperty.call(message, "value"))
                        writer.uint32(18).string(message.value);
                    if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                        writer.uint32(24).int32(message.edition);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                EditionDefault.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message, value;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.FieldOptions.EditionDefault();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 3: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.Edition[value] !== $undefined)
                                    message.edition = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        case 2: {
                                if (wireType !== 2)
                                    break;
                                message.value = reader.string();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                EditionDefault.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.FieldOptions.EditionDefault)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.FieldOptions.EditionDefault: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.FieldOptions.EditionDefault();
                    switch (object.edition) {
                    case "EDITION_UNKNOWN":
                    case 0:
                        message.edition = 0;
                        break;
                    case "EDITION_LEGACY":
                    case 900:
                        message.edition = 900;
                        break;
                    case "EDITION_PROTO2":
                    case 998:
                        message.edition = 998;
                        break;
                    case "EDITION_PROTO3":
                    case 999:
                        message.edition = 999;
                        break;
                    case "EDITION_2023":
                    case 1000:
                        message.edition = 1000;
                        break;
                    case "EDITION_2024":
                    case 1001:
                        message.edition = 1001;
                        break;
                    case "EDITION_2026":
                    case 1002:
                        message.edition = 1002;
                        break;
                    case "EDITION_UNSTABLE":
                    case 9999:
                        message.edition = 9999;
                        break;
                    case "EDITION_1_TEST_ONLY":
                    case 1:
                        message.edition = 1;
                        break;
                    case "EDITION_2_TEST_ONLY":
                    case 2:
                        message.edition = 2;
                        break;
                    case "EDITION_99997_TEST_ONLY":
                    case 99997:
                        message.edition = 99997;
                        break;
                    case "EDITION_99998_TEST_ONLY":
                    case 99998:
                        message.edition = 99998;
                        break;
                    case "EDITION_99999_TEST_ONLY":
                    case 99999:
                        message.edition = 99999;
                        break;
                    case "EDITION_MAX":
                    case 2147483647:
                        message.edition = 2147483647;
                        break;
                    default:
                    }
                    if (object.value != null)
                        message.value = $String(object.value);
                    return message;
                };

                EditionDefault.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.value = "";
                        object.edition = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                    }
                    if (message.value != null && $Object.hasOwnProperty.call(message, "value"))
                        object.value = message.value;
                    if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                        object.edition = options.enums === $String ? $root.google.protobuf.Edition[message.edition] === $undefined ? message.edition : $root.google.protobuf.Edition[message.edition] : message.edition;
                    return object;
                };

                EditionDefault.prototype.toJSON = function() {
                    return EditionDefault.toObject(this, $protobuf.util.toJSONOptions);
                };

                return EditionDefault;
            })();

            FieldOptions.FeatureSupport = (function() {

                const FeatureSupport = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                FeatureSupport.prototype.editionIntroduced = 0;
                FeatureSupport.prototype.editionDeprecated = 0;
                FeatureSupport.prototype.deprecationWarning = "";
                FeatureSupport.prototype.editionRemoved = 0;
                FeatureSupport.prototype.removalError = "";

                FeatureSupport.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.editionIntroduced != null && $Object.hasOwnProperty.call(message, "editionIntroduced"))
                        writer.uint32(8).int32(message.editionIntroduced);
                    if (message.editionDeprecated != null && $Object.hasOwnProperty.call(message, "editionDeprecated"))
                        writer.uint32(16).int32(message.editionDeprecated);
                    if (message.deprecationWarning != null && $Object.hasOwnProperty.call(message, "deprecationWarning"))
                        writer.uint32(26).string(message.deprecationWarning);
                    if (message.editionRemoved != null && $Object.hasOwnProperty.call(message, "editionRemoved"))
                        writer.uint32(32).int32(message.editionRemoved);
                    if (message.removalError != null && $Object.hasOwnProperty.call(message, "removalError"))
                        writer.uint32(42).string(message.removalError);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                FeatureSupport.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message, value;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.FieldOptions.FeatureSupport();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.Edition[value] !== $undefined)
                                    message.editionIntroduced = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        case 2: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.Edition[value] !== $undefined)
                                    message.editionDeprecated = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        case 3: {
                                if (wireType !== 2)
                                    break;
                                message.deprecationWarning = reader.string();
                                continue;
                            }
                        case 4: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.Edition[value] !== $undefined)
                                    message.editionRemoved = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        case 5: {
                                if (wireType !== 2)
                                    break;
                                message.removalError = reader.string();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                FeatureSupport.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.FieldOptions.FeatureSupport)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.FieldOptions.FeatureSupport: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.FieldOptions.FeatureSupport();
                    switch (object.editionIntroduced) {
                    case "EDITION_UNKNOWN":
                    case 0:
                        message.editionIntroduced = 0;
                        break;
                    case "EDITION_LEGACY":
                    case 900:
                        message.editionIntroduced = 900;
                        break;
                    case "EDITION_PROTO2":
                    case 998:
                        message.editionIntroduced = 998;
                        break;
                    case "EDITION_PROTO3":
                    case 999:
                        message.editionIntroduced = 999;
                        break;
                    case "EDITION_2023":
                    case 1000:
                        message.editionIntroduced = 1000;
                        break;
                    case "EDITION_2024":
                    case 1001:
                        message.editionIntroduced = 1001;
                        break;
                    case "EDITION_2026":
                    case 1002:
                        message.editionIntroduced = 1002;
                        break;
                    case "EDITION_UNSTABLE":
                    case 9999:
                        message.editionIntroduced = 9999;
                        break;
                    case "EDITION_1_TEST_ONLY":
                    case 1:
                        message.editionIntroduced = 1;
                        break;
                    case "EDITION_2_TEST_ONLY":
                    case 2:
                        message.editionIntroduced = 2;
                        break;
                    case "EDITION_99997_TEST_ONLY":
                    case 99997:
                        message.editionIntroduced = 99997;
                        break;
                    case "EDITION_99998_TEST_ONLY":
                    case 99998:
                        message.editionIntroduced = 99998;
                        break;
                    case "EDITION_99999_TEST_ONLY":
                    case 99999:
                        message.editionIntroduced = 99999;
                        break;
                    case "EDITION_MAX":
                    case 2147483647:
                        message.editionIntroduced = 2147483647;
                        break;
                    default:
                    }
                    switch (object.editionDeprecated) {
                    case "EDITION_UNKNOWN":
                    case 0:
                        message.editionDeprecated = 0;
                        break;
                    case "EDITION_LEGACY":
                    case 900:
                        message.editionDeprecated = 900;
                        break;
                    case "EDITION_PROTO2":
                    case 998:
                        message.editionDeprecated = 998;
                        break;
                    case "EDITION_PROTO3":
                    case 999:
                        message.editionDeprecated = 999;
                        break;
                    case "EDITION_2023":
                    case 1000:
                        message.editionDeprecated = 1000;
                        break;
                    case "EDITION_2024":
                    case 1001:
                        message.editionDeprecated = 1001;
                        break;
                    case "EDITION_2026":
                    case 1002:
                        message.editionDeprecated = 1002;
                        break;
                    case "EDITION_UNSTABLE":
                    case 9999:
                        message.editionDeprecated = 9999;
                        break;
                    case "EDITION_1_TEST_ONLY":
                    case 1:
                        message.editionDeprecated = 1;
                        break;
                    case "EDITION_2_TEST_ONLY":
                    case 2:
                        message.editionDeprecated = 2;
                        break;
                    case "EDITION_99997_TEST_ONLY":
                    case 99997:
                        message.editionDeprecated = 99997;
                        break;
                    case "EDITION_99998_TEST_ONLY":
                    case 99998:
                        message.editionDeprecated = 99998;
                        break;
                    case "EDITION_99999_TEST_ONLY":
                    case 99999:
                        message.editionDeprecated = 99999;
                        break;
                    case "EDITION_MAX":
                    case 2147483647:
                        message.editionDeprecated = 2147483647;
                        break;
                    default:
                    }
                    if (object.deprecationWarning != null)
                        message.deprecationWarning = $String(object.deprecationWarning);
                    switch (object.editionRemoved) {
                    case "EDITION_UNKNOWN":
                    case 0:
                        message.editionRemoved = 0;
                        break;
                    case "EDITION_LEGACY":
                    case 900:
                        message.editionRemoved = 900;
                        break;
                    case "EDITION_PROTO2":
                    case 998:
                        message.editionRemoved = 998;
                        break;
                    case "EDITION_PROTO3":
                    case 999:
                        message.editionRemoved = 999;
                        break;
                    case "EDITION_2023":
                    case 1000:
                        message.editionRemoved = 1000;
                        break;
                    case "EDITION_2024":
                    case 1001:
                        message.editionRemoved = 1001;
                        break;
                    case "EDITION_2026":
                    case 1002:
                        message.editionRemoved = 1002;
                        break;
                    case "EDITION_UNSTABLE":
                    case 9999:
                        message.editionRemoved = 9999;
                        break;
                    case "EDITION_1_TEST_ONLY":
                    case 1:
                        message.editionRemoved = 1;
                        break;
                    case "EDITION_2_TEST_ONLY":
                    case 2:
                        message.editionRemoved = 2;
                        break;
                    case "EDITION_99997_TEST_ONLY":
                    case 99997:
                        message.editionRemoved = 99997;
                        break;
                    case "EDITION_99998_TEST_ONLY":
                    case 99998:
                        message.editionRemoved = 99998;
                        break;
                    case "EDITION_99999_TEST_ONLY":
                    case 99999:
                        message.editionRemoved = 99999;
                        break;
                    case "EDITION_MAX":
                    case 2147483647:
                        message.editionRemoved = 2147483647;
                        break;
                    default:
                    }
                    if (object.removalError != null)
                        message.removalError = $String(object.removalError);
                    return message;
                };

                FeatureSupport.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.editionIntroduced = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                        object.editionDeprecated = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                        object.deprecationWarning = "";
                        object.editionRemoved = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                        object.removalError = "";
                    }
                    if (message.editionIntroduced != null && $Object.hasOwnProperty.call(message, "editionIntroduced"))
                        object.editionIntroduced = options.enums === $String ? $root.google.protobuf.Edition[message.editionIntroduced] === $undefined ? message.editionIntroduced : $root.google.protobuf.Edition[message.editionIntroduced] : message.editionIntroduced;
                    if (message.editionDeprecated != null && $Object.hasOwnProperty.call(message, "editionDeprecated"))
                        object.editionDeprecated = options.enums === $String ? $root.google.protobuf.Edition[message.editionDeprecated] === $undefined ? message.editionDeprecated : $root.google.protobuf.Edition[message.editionDeprecated] : message.editionDeprecated;
                    if (message.deprecationWarning != null && $Object.hasOwnProperty.call(message, "deprecationWarning"))
                        object.deprecationWarning = message.deprecationWarning;
                    if (message.editionRemoved != null && $Object.hasOwnProperty.call(message, "editionRemoved"))
                        object.editionRemoved = options.enums === $String ? $root.google.protobuf.Edition[message.editionRemoved] === $undefined ? message.editionRemoved : $root.google.protobuf.Edition[message.editionRemoved] : message.editionRemoved;
                    if (message.removalError != null && $Object.hasOwnProperty.call(message, "removalError"))
                        object.removalError = message.removalError;
                    return object;
                };

                FeatureSupport.prototype.toJSON = function() {
                    return FeatureSupport.toObject(this, $protobuf.util.toJSONOptions);
                };

                return FeatureSupport;
            })();

            return FieldOptions;
        })();

        protobuf.OneofOptions = (function() {

            const OneofOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            OneofOptions.prototype.features = null;
            OneofOptions.prototype.uninterpretedOption = $util.emptyArray;

            OneofOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(10).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            OneofOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.OneofOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            OneofOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.OneofOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.OneofOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.OneofOptions();
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.OneofOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.OneofOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.OneofOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            OneofOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults)
                    object.features = null;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            OneofOptions.prototype.toJSON = function() {
                return OneofOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            return OneofOptions;
        })();

        protobuf.EnumOptions = (function() {

            const EnumOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            EnumOptions.prototype.allowAlias = false;
            EnumOptions.prototype.deprecated = false;
            EnumOptions.prototype.deprecatedLegacyJsonFieldConflicts = false;
            EnumOptions.prototype.features = null;
            EnumOptions.prototype.uninterpretedOption = $util.emptyArray;

            EnumOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.allowAlias != null && $Object.hasOwnProperty.call(message, "allowAlias"))
                    writer.uint32(16).bool(message.allowAlias);
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(24).bool(message.deprecated);
                if (message.deprecatedLegacyJsonFieldConflicts != null && $Object.hasOwnProperty.call(message, "deprecatedLegacyJsonFieldConflicts"))
                    writer.uint32(48).bool(message.deprecatedLegacyJsonFieldConflicts);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(58).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            EnumOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.EnumOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 2: {
                            if (wireType !== 0)
                                break;
                            message.allowAlias = reader.bool();
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            message.deprecatedLegacyJsonFieldConflicts = reader.bool();
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            EnumOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.EnumOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.EnumOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.EnumOptions();
                if (object.allowAlias != null)
                    message.allowAlias = $Boolean(object.allowAlias);
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.deprecatedLegacyJsonFieldConflicts != null)
                    message.deprecatedLegacyJsonFieldConflicts = $Boolean(object.deprecatedLegacyJsonFieldConflicts);
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.EnumOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.EnumOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.EnumOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            EnumOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.allowAlias = false;
                    object.deprecated = false;
                    object.deprecatedLegacyJsonFieldConflicts = false;
                    object.features = null;
                }
                if (message.allowAlias != null && $Object.hasOwnProperty.call(message, "allowAlias"))
                    object.allowAlias = message.allowAlias;
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.deprecatedLegacyJsonFieldConflicts != null && $Object.hasOwnProperty.call(message, "deprecatedLegacyJsonFieldConflicts"))
                    object.deprecatedLegacyJsonFieldConflicts = message.deprecatedLegacyJsonFieldConflicts;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            EnumOptions.prototype.toJSON = function() {
                return EnumOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            return EnumOptions;
        })();

        protobuf.EnumValueOptions = (function() {

            const EnumValueOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            EnumValueOptions.prototype.deprecated = false;
            EnumValueOptions.prototype.features = null;
            EnumValueOptions.prototype.debugRedact = false;
            EnumValueOptions.prototype.featureSupport = null;
            EnumValueOptions.prototype.uninterpretedOption = $util.emptyArray;

            EnumValueOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(8).bool(message.deprecated);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.debugRedact != null && $Object.hasOwnProperty.call(message, "debugRedact"))
                    writer.uint32(24).bool(message.debugRedact);
                if (message.featureSupport != null && $Object.hasOwnProperty.call(message, "featureSupport"))
                    $root.google.protobuf.FieldOptions.FeatureSupport.encode(message.featureSupport, writer.uint32(34).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            EnumValueOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.EnumValueOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 2: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            message.debugRedact = reader.bool();
                            continue;
                        }
                    case 4: {
                            if (wireType !== 2)
                                break;
                            message.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.decode(reader, reader.size(), $undefined, _depth + 1, message.featureSupport);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            EnumValueOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.EnumValueOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.EnumValueOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.EnumValueOptions();
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.EnumValueOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.debugRedact != null)
                    message.debugRedact = $Boolean(object.debugRedact);
                if (object.featureSupport != null) {
                    if (!$util.isObject(object.featureSupport))
                        throw $TypeError(".google.protobuf.EnumValueOptions.featureSupport: object expected");
                    message.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.fromObject(object.featureSupport, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.EnumValueOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.EnumValueOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            EnumValueOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.deprecated = false;
                    object.features = null;
                    object.debugRedact = false;
                    object.featureSupport = null;
                }
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.debugRedact != null && $Object.hasOwnProperty.call(message, "debugRedact"))
                    object.debugRedact = message.debugRedact;
                if (message.featureSupport != null && $Object.hasOwnProperty.call(message, "featureSupport"))
                    object.featureSupport = $root.google.protobuf.FieldOptions.FeatureSupport.toObject(message.featureSupport, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            EnumValueOptions.prototype.toJSON = function() {
                return EnumValueOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            return EnumValueOptions;
        })();

        protobuf.ServiceOptions = (function() {

            const ServiceOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            ServiceOptions.prototype.features = null;
            ServiceOptions.prototype.deprecated = false;
            ServiceOptions.prototype.uninterpretedOption = $util.emptyArray;

            ServiceOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(264).bool(message.deprecated);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(274).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            ServiceOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.ServiceOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 34: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 33: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            ServiceOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.ServiceOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.ServiceOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.ServiceOptions();
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.ServiceOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.ServiceOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.ServiceOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            ServiceOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.deprecated = false;
                    object.features = null;
                }
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            ServiceOptions.prototype.toJSON = function() {
                return ServiceOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            return ServiceOptions;
        })();

        protobuf.MethodOptions = (function() {

            const MethodOptions = function (properties) {
                this.uninterpretedOption = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            MethodOptions.prototype.deprecated = false;
            MethodOptions.prototype.idempotencyLevel = 0;
            MethodOptions.prototype.features = null;
            MethodOptions.prototype.uninterpretedOption = $util.emptyArray;

            MethodOptions.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    writer.uint32(264).bool(message.deprecated);
                if (message.idempotencyLevel != null && $Object.hasOwnProperty.call(message, "idempotencyLevel"))
                    writer.uint32(272).int32(message.idempotencyLevel);
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    $root.google.protobuf.FeatureSet.encode(message.features, writer.uint32(282).fork(), _depth + 1).ldelim();
                if (message.uninterpretedOption != null && message.uninterpretedOption.length)
                    for (let i = 0; i < message.uninterpretedOption.length; ++i)
                        $root.google.protobuf.UninterpretedOption.encode(message.uninterpretedOption[i], writer.uint32(7994).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            MethodOptions.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.MethodOptions();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 33: {
                            if (wireType !== 0)
                                break;
                            message.deprecated = reader.bool();
                            continue;
                        }
                    case 34: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.MethodOptions.IdempotencyLevel[value] !== $undefined)
                                message.idempotencyLevel = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 35: {
                            if (wireType !== 2)
                                break;
                            message.features = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.features);
                            continue;
                        }
                    case 999: {
                            if (wireType !== 2)
                                break;
                            if (!(message.uninterpretedOption && message.uninterpretedOption.length))
                                message.uninterpretedOption = [];
                            message.uninterpretedOption.push($root.google.protobuf.UninterpretedOption.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            MethodOptions.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.MethodOptions)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.MethodOptions: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.MethodOptions();
                if (object.deprecated != null)
                    message.deprecated = $Boolean(object.deprecated);
                switch (object.idempotencyLevel) {
                case "IDEMPOTENCY_UNKNOWN":
                case 0:
                    message.idempotencyLevel = 0;
                    break;
                case "NO_SIDE_EFFECTS":
                case 1:
                    message.idempotencyLevel = 1;
                    break;
                case "IDEMPOTENT":
                case 2:
                    message.idempotencyLevel = 2;
                    break;
                default:
                }
                if (object.features != null) {
                    if (!$util.isObject(object.features))
                        throw $TypeError(".google.protobuf.MethodOptions.features: object expected");
                    message.features = $root.google.protobuf.FeatureSet.fromObject(object.features, _depth + 1);
                }
                if (object.uninterpretedOption) {
                    if (!$Array.isArray(object.uninterpretedOption))
                        throw $TypeError(".google.protobuf.MethodOptions.uninterpretedOption: array expected");
                    message.uninterpretedOption = $Array(object.uninterpretedOption.length);
                    for (let i = 0; i < object.uninterpretedOption.length; ++i) {
                        if (!$util.isObject(object.uninterpretedOption[i]))
                            throw $TypeError(".google.protobuf.MethodOptions.uninterpretedOption: object expected");
                        message.uninterpretedOption[i] = $root.google.protobuf.UninterpretedOption.fromObject(object.uninterpretedOption[i], _depth + 1);
                    }
                }
                return message;
            };

            MethodOptions.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.uninterpretedOption = [];
                if (options.defaults) {
                    object.deprecated = false;
                    object.idempotencyLevel = options.enums === $String ? "IDEMPOTENCY_UNKNOWN" : 0;
                    object.features = null;
                }
                if (message.deprecated != null && $Object.hasOwnProperty.call(message, "deprecated"))
                    object.deprecated = message.deprecated;
                if (message.idempotencyLevel != null && $Object.hasOwnProperty.call(message, "idempotencyLevel"))
                    object.idempotencyLevel = options.enums === $String ? $root.google.protobuf.MethodOptions.IdempotencyLevel[message.idempotencyLevel] === $undefined ? message.idempotencyLevel : $root.google.protobuf.MethodOptions.IdempotencyLevel[message.idempotencyLevel] : message.idempotencyLevel;
                if (message.features != null && $Object.hasOwnProperty.call(message, "features"))
                    object.features = $root.google.protobuf.FeatureSet.toObject(message.features, options, _depth + 1);
                if (message.uninterpretedOption && message.uninterpretedOption.length) {
                    object.uninterpretedOption = $Array(message.uninterpretedOption.length);
                    for (let j = 0; j < message.uninterpretedOption.length; ++j)
                        object.uninterpretedOption[j] = $root.google.protobuf.UninterpretedOption.toObject(message.uninterpretedOption[j], options, _depth + 1);
                }
                return object;
            };

            MethodOptions.prototype.toJSON = function() {
                return MethodOptions.toObject(this, $protobuf.util.toJSONOptions);
            };

            MethodOptions.IdempotencyLevel = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "IDEMPOTENCY_UNKNOWN"] = 0;
                values[valuesById[1] = "NO_SIDE_EFFECTS"] = 1;
                values[valuesById[2] = "IDEMPOTENT"] = 2;
                return values;
            })();

            return MethodOptions;
        })();

        protobuf.UninterpretedOption = (function() {

            const UninterpretedOption = function (properties) {
                this.name = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            UninterpretedOption.prototype.name = $util.emptyArray;
            UninterpretedOption.prototype.identifierValue = "";
            UninterpretedOption.prototype.positiveIntValue = $util.Long ? $util.Long.fromBits(0,0,true) : 0;
            UninterpretedOption.prototype.negativeIntValue = $util.Long ? $util.Long.fromBits(0,0,false) : 0;
            UninterpretedOption.prototype.doubleValue = 0;
            UninterpretedOption.prototype.stringValue = $util.newBuffer([]);
            UninterpretedOption.prototype.aggregateValue = "";

            UninterpretedOption.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.name != null && message.name.length)
                    for (let i = 0; i < message.name.length; ++i)
                        $root.google.protobuf.UninterpretedOption.NamePart.encode(message.name[i], writer.uint32(18).fork(), _depth + 1).ldelim();
                if (message.identifierValue != null && $Object.hasOwnProperty.call(message, "identifierValue"))
                    writer.uint32(26).string(message.identifierValue);
                if (message.positiveIntValue != null && $Object.hasOwnProperty.call(message, "positiveIntValue"))
                    writer.uint32(32).uint64(message.positiveIntValue);
                if (message.negativeIntValue != null && $Object.hasOwnProperty.call(message, "negativeIntValue"))
                    writer.uint32(40).int64(message.negativeIntValue);
                if (message.doubleValue != null && $Object.hasOwnProperty.call(message, "doubleValue"))
                    writer.uint32(49).double(message.doubleValue);
                if (message.stringValue != null && $Object.hasOwnProperty.call(message, "stringValue"))
                    writer.uint32(58).bytes(message.stringValue);
                if (message.aggregateValue != null && $Object.hasOwnProperty.call(message, "aggregateValue"))
                    writer.uint32(66).string(message.aggregateValue);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            UninterpretedOption.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.UninterpretedOption();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 2: {
                            if (wireType !== 2)
                                break;
                            if (!(message.name && message.name.length))
                                message.name = [];
                            message.name.push($root.google.protobuf.UninterpretedOption.NamePart.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 3: {
                            if (wireType !== 2)
                                break;
                            message.identifierValue = reader.string();
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            message.positiveIntValue = reader.uint64();
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            message.negativeIntValue = reader.int64();
                            continue;
                        }
                    case 6: {
                            if (wireType !== 1)
                                break;
                            message.doubleValue = reader.double();
                            continue;
                        }
                    case 7: {
                            if (wireType !== 2)
                                break;
                            message.stringValue = reader.bytes();
                            continue;
                        }
                    case 8: {
                            if (wireType !== 2)
                                break;
                            message.aggregateValue = reader.string();
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            UninterpretedOption.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.UninterpretedOption)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.UninterpretedOption: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.UninterpretedOption();
                if (object.name) {
                    if (!$Array.isArray(object.name))
                        throw $TypeError(".google.protobuf.UninterpretedOption.name: array expected");
                    message.name = $Array(object.name.length);
                    for (let i = 0; i < object.name.length; ++i) {
                        if (!$util.isObject(object.name[i]))
                            throw $TypeError(".google.protobuf.UninterpretedOption.name: object expected");
                        message.name[i] = $root.google.protobuf.UninterpretedOption.NamePart.fromObject(object.name[i], _depth + 1);
                    }
                }
                if (object.identifierValue != null)
                    message.identifierValue = $String(object.identifierValue);
                if (object.positiveIntValue != null)
                    if ($util.Long)
                        message.positiveIntValue = $util.Long.fromValue(object.positiveIntValue, true);
                    else if (typeof object.positiveIntValue === "string")
                        message.positiveIntValue = $parseInt(object.positiveIntValue, 10);
                    else if (typeof object.positiveIntValue === "number")
                        message.positiveIntValue = object.positiveIntValue;
                    else if (typeof object.positiveIntValue === "object")
                        message.positiveIntValue = new $util.LongBits(object.positiveIntValue.low >>> 0, object.positiveIntValue.high >>> 0).toNumber(true);
                if (object.negativeIntValue != null)
                    if ($util.Long)
                        message.negativeIntValue = $util.Long.fromValue(object.negativeIntValue, false);
                    else if (typeof object.negativeIntValue === "string")
                        message.negativeIntValue = $parseInt(object.negativeIntValue, 10);
                    else if (typeof object.negativeIntValue === "number")
                        message.negativeIntValue = object.negativeIntValue;
                    else if (typeof object.negativeIntValue === "object")
                        message.negativeIntValue = new $util.LongBits(object.negativeIntValue.low >>> 0, object.negativeIntValue.high >>> 0).toNumber();
                if (object.doubleValue != null)
                    message.doubleValue = $Number(object.doubleValue);
                if (object.stringValue != null)
                    if (typeof object.stringValue === "string")
                        $util.base64.decode(object.stringValue, message.stringValue = $util.newBuffer($util.base64.length(object.stringValue)), 0);
                    else if (object.stringValue.length >= 0)
                        message.stringValue = object.stringValue;
                if (object.aggregateValue != null)
                    message.aggregateValue = $String(object.aggregateValue);
                return message;
            };

            UninterpretedOption.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.name = [];
                if (options.defaults) {
                    object.identifierValue = "";
                    if ($util.Long) {
                        let long = new $util.Long(0, 0, true);
                        object.positiveIntValue = options.longs === $String ? long.toString() : options.longs === $Number ? long.toNumber() : typeof $BigInt !== "undefined" && options.longs === $BigInt ? long.toBigInt() : long;
                    } else
                        object.positiveIntValue = options.longs === $String ? "0" : typeof $BigInt !== "undefined" && options.longs === $BigInt ? $BigInt("0") : 0;
                    if ($util.Long) {
                        let long = new $util.Long(0, 0, false);
                        object.negativeIntValue = options.longs === $String ? long.toString() : options.longs === $Number ? long.toNumber() : typeof $BigInt !== "undefined" && options.longs === $BigInt ? long.toBigInt() : long;
                    } else
                        object.negativeIntValue = options.longs === $String ? "0" : typeof $BigInt !== "undefined" && options.longs === $BigInt ? $BigInt("0") : 0;
                    object.doubleValue = 0;
                    if (options.bytes === $String)
                        object.stringValue = "";
                    else {
                        object.stringValue = [];
                        if (options.bytes !== $Array)
                            object.stringValue = $util.newBuffer(object.stringValue);
                    }
                    object.aggregateValue = "";
                }
                if (message.name && message.name.length) {
                    object.name = $Array(message.name.length);
                    for (let j = 0; j < message.name.length; ++j)
                        object.name[j] = $root.google.protobuf.UninterpretedOption.NamePart.toObject(message.name[j], options, _depth + 1);
                }
                if (message.identifierValue != null && $Object.hasOwnProperty.call(message, "identifierValue"))
                    object.identifierValue = message.identifierValue;
                if (message.positiveIntValue != null && $Object.hasOwnProperty.call(message, "positiveIntValue"))
                    if (typeof $BigInt !== "undefined" && options.longs === $BigInt)
                        object.positiveIntValue = typeof message.positiveIntValue === "number" ? $BigInt(message.positiveIntValue) : $util.Long.fromBits(message.positiveIntValue.low >>> 0, message.positiveIntValue.high >>> 0, true).toBigInt();
                    else if (typeof message.positiveIntValue === "number")
                        object.positiveIntValue = options.longs === $String ? $String(message.positiveIntValue) : message.positiveIntValue;
                    else
                        object.positiveIntValue = options.longs === $String ? $util.Long.prototype.toString.call(message.positiveIntValue) : options.longs === $Number ? new $util.LongBits(message.positiveIntValue.low >>> 0, message.positiveIntValue.high >>> 0).toNumber(true) : message.positiveIntValue;
                if (message.negativeIntValue != null && $Object.hasOwnProperty.call(message, "negativeIntValue"))
                    if (typeof $BigInt !== "undefined" && options.longs === $BigInt)
                        object.negativeIntValue = typeof message.negativeIntValue === "number" ? $BigInt(message.negativeIntValue) : $util.Long.fromBits(message.negativeIntValue.low >>> 0, message.negativeIntValue.high >>> 0, false).toBigInt();
                    else if (typeof message.negativeIntValue === "number")
                        object.negativeIntValue = options.longs === $String ? $String(message.negativeIntValue) : message.negativeIntValue;
                    else
                        object.negativeIntValue = options.longs === $String ? $util.Long.prototype.toString.call(message.negativeIntValue) : options.longs === $Number ? new $util.LongBits(message.negativeIntValue.low >>> 0, message.negativeIntValue.high >>> 0).toNumber() : message.negativeIntValue;
                if (message.doubleValue != null && $Object.hasOwnProperty.call(message, "doubleValue"))
                    object.doubleValue = options.json && !$isFinite(message.doubleValue) ? $String(message.doubleValue) : message.doubleValue;
                if (message.stringValue != null && $Object.hasOwnProperty.call(message, "stringValue"))
                    object.stringValue = options.bytes === $String ? $util.base64.encode(message.stringValue, 0, message.stringValue.length) : options.bytes === $Array ? $Array.prototype.slice.call(message.stringValue) : message.stringValue;
                if (message.aggregateValue != null && $Object.hasOwnProperty.call(message, "aggregateValue"))
                    object.aggregateValue = message.aggregateValue;
                return object;
            };

            UninterpretedOption.prototype.toJSON = function() {
                return UninterpretedOption.toObject(this, $protobuf.util.toJSONOptions);
            };

            UninterpretedOption.NamePart = (function() {

                const NamePart = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                NamePart.prototype.namePart = "";
                NamePart.prototype.isExtension = false;

                NamePart.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    writer.uint32(10).string(message.namePart);
                    writer.uint32(16).bool(message.isExtension);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                NamePart.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.UninterpretedOption.NamePart();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType !== 2)
                                    break;
                                message.namePart = reader.string();
                                continue;
                            }
                        case 2: {
                                if (wireType !== 0)
                                    break;
                                message.isExtension = reader.bool();
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    if (!$Object.hasOwnProperty.call(message, "namePart"))
                        throw $util.ProtocolError("missing required 'namePart'", { instance: message });
                    if (!$Object.hasOwnProperty.call(message, "isExtension"))
                        throw $util.ProtocolError("missing required 'isExtension'", { instance: message });
                    return message;
                };

                NamePart.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.UninterpretedOption.NamePart)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.UninterpretedOption.NamePart: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.UninterpretedOption.NamePart();
                    if (object.namePart != null)
                        message.namePart = $String(object.namePart);
                    if (object.isExtension != null)
                        message.isExtension = $Boolean(object.isExtension);
                    return message;
                };

                NamePart.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.namePart = "";
                        object.isExtension = false;
                    }
                    if (message.namePart != null && $Object.hasOwnProperty.call(message, "namePart"))
                        object.namePart = message.namePart;
                    if (message.isExtension != null && $Object.hasOwnProperty.call(message, "isExtension"))
                        object.isExtension = message.isExtension;
                    return object;
                };

                NamePart.prototype.toJSON = function() {
                    return NamePart.toObject(this, $protobuf.util.toJSONOptions);
                };

                return NamePart;
            })();

            return UninterpretedOption;
        })();

        protobuf.FeatureSet = (function() {

            const FeatureSet = function (properties) {
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FeatureSet.prototype.fieldPresence = 0;
            FeatureSet.prototype.enumType = 0;
            FeatureSet.prototype.repeatedFieldEncoding = 0;
            FeatureSet.prototype.utf8Validation = 0;
            FeatureSet.prototype.messageEncoding = 0;
            FeatureSet.prototype.jsonFormat = 0;
            FeatureSet.prototype.enforceNamingStyle = 0;
            FeatureSet.prototype.defaultSymbolVisibility = 0;
            FeatureSet.prototype.enforceProtoLimits = 0;

            FeatureSet.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.fieldPresence != null && $Object.hasOwnProperty.call(message, "fieldPresence"))
                    writer.uint32(8).int32(message.fieldPresence);
                if (message.enumType != null && $Object.hasOwnProperty.call(message, "enumType"))
                    writer.uint32(16).int32(message.enumType);
                if (message.repeatedFieldEncoding != null && $Object.hasOwnProperty.call(message, "repeatedFieldEncoding"))
                    writer.uint32(24).int32(message.repeatedFieldEncoding);
                if (message.utf8Validation != null && $Object.hasOwnProperty.call(message, "utf8Validation"))
                    writer.uint32(32).int32(message.utf8Validation);
                if (message.messageEncoding != null && $Object.hasOwnProperty.call(message, "messageEncoding"))
                    writer.uint32(40).int32(message.messageEncoding);
                if (message.jsonFormat != null && $Object.hasOwnProperty.call(message, "jsonFormat"))
                    writer.uint32(48).int32(message.jsonFormat);
                if (message.enforceNamingStyle != null && $Object.hasOwnProperty.call(message, "enforceNamingStyle"))
                    writer.uint32(56).int32(message.enforceNamingStyle);
                if (message.defaultSymbolVisibility != null && $Object.hasOwnProperty.call(message, "defaultSymbolVisibility"))
                    writer.uint32(64).int32(message.defaultSymbolVisibility);
                if (message.enforceProtoLimits != null && $Object.hasOwnProperty.call(message, "enforceProtoLimits"))
                    writer.uint32(72).int32(message.enforceProtoLimits);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FeatureSet.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FeatureSet();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.FieldPresence[value] !== $undefined)
                                message.fieldPresence = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 2: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.EnumType[value] !== $undefined)
                                message.enumType = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 3: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.RepeatedFieldEncoding[value] !== $undefined)
                                message.repeatedFieldEncoding = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.Utf8Validation[value] !== $undefined)
                                message.utf8Validation = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.MessageEncoding[value] !== $undefined)
                                message.messageEncoding = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 6: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.JsonFormat[value] !== $undefined)
                                message.jsonFormat = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 7: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.EnforceNamingStyle[value] !== $undefined)
                                message.enforceNamingStyle = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 8: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.VisibilityFeature.DefaultSymbolVisibility[value] !== $undefined)
                                message.defaultSymbolVisibility = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 9: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.FeatureSet.ProtoLimitsFeature.EnforceProtoLimits[value] !== $undefined)
                                message.enforceProtoLimits = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FeatureSet.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FeatureSet)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FeatureSet: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FeatureSet();
                switch (object.fieldPresence) {
                case "FIELD_PRESENCE_UNKNOWN":
                case 0:
                    message.fieldPresence = 0;
                    break;
                case "EXPLICIT":
                case 1:
                    message.fieldPresence = 1;
                    break;
                case "IMPLICIT":
                case 2:
                    message.fieldPresence = 2;
                    break;
                case "LEGACY_REQUIRED":
                case 3:
                    message.fieldPresence = 3;
                    break;
                default:
                }
                switch (object.enumType) {
                case "ENUM_TYPE_UNKNOWN":
                case 0:
                    message.enumType = 0;
                    break;
                case "OPEN":
                case 1:
                    message.enumType = 1;
                    break;
                case "CLOSED":
                case 2:
                    message.enumType = 2;
                    break;
                default:
                }
                switch (object.repeatedFieldEncoding) {
                case "REPEATED_FIELD_ENCODING_UNKNOWN":
                case 0:
                    message.repeatedFieldEncoding = 0;
                    break;
                case "PACKED":
                case 1:
                    message.repeatedFieldEncoding = 1;
                    break;
                case "EXPANDED":
                case 2:
                    message.repeatedFieldEncoding = 2;
                    break;
                default:
                }
                switch (object.utf8Validation) {
                case "UTF8_VALIDATION_UNKNOWN":
                case 0:
                    message.utf8Validation = 0;
                    break;
                case "VERIFY":
                case 2:
                    message.utf8Validation = 2;
                    break;
                case "NONE":
                case 3:
                    message.utf8Validation = 3;
                    break;
                default:
                }
                switch (object.messageEncoding) {
                case "MESSAGE_ENCODING_UNKNOWN":
                case 0:
                    message.messageEncoding = 0;
                    break;
                case "LENGTH_PREFIXED":
                case 1:
                    message.messageEncoding = 1;
                    break;
                case "DELIMITED":
                case 2:
                    message.messageEncoding = 2;
                    break;
                default:
                }
                switch (object.jsonFormat) {
                case "JSON_FORMAT_UNKNOWN":
                case 0:
                    message.jsonFormat = 0;
                    break;
                case "ALLOW":
                case 1:
                    message.jsonFormat = 1;
                    break;
                case "LEGACY_BEST_EFFORT":
                case 2:
                    message.jsonFormat = 2;
                    break;
                default:
                }
                switch (object.enforceNamingStyle) {
                case "ENFORCE_NAMING_STYLE_UNKNOWN":
                case 0:
                    message.enforceNamingStyle = 0;
                    break;
                case "STYLE2024":
                case 1:
                    message.enforceNamingStyle = 1;
                    break;
                case "STYLE_LEGACY":
                case 2:
                    message.enforceNamingStyle = 2;
                    break;
                case "STYLE2026":
                case 3:
                    message.enforceNamingStyle = 3;
                    break;
                default:
                }
                switch (object.defaultSymbolVisibility) {
                case "DEFAULT_SYMBOL_VISIBILITY_UNKNOWN":
                case 0:
                    message.defaultSymbolVisibility = 0;
                    break;
                case "EXPORT_ALL":
                case 1:
                    message.defaultSymbolVisibility = 1;
                    break;
                case "EXPORT_TOP_LEVEL":
                case 2:
                    message.defaultSymbolVisibility = 2;
                    break;
                case "LOCAL_ALL":
                case 3:
                    message.defaultSymbolVisibility = 3;
                    break;
                case "STRICT":
                case 4:
                    message.defaultSymbolVisibility = 4;
                    break;
                default:
                }
                switch (object.enforceProtoLimits) {
                case "PROTO_LIMITS_UNKNOWN":
                case 0:
                    message.enforceProtoLimits = 0;
                    break;
                case "LEGACY_NO_EXPLICIT_LIMITS":
                case 1:
                    message.enforceProtoLimits = 1;
                    break;
                case "PROTO_LIMITS2026":
                case 2:
                    message.enforceProtoLimits = 2;
                    break;
                default:
                }
                return message;
            };

            FeatureSet.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.defaults) {
                    object.fieldPresence = options.enums === $String ? "FIELD_PRESENCE_UNKNOWN" : 0;
                    object.enumType = options.enums === $String ? "ENUM_TYPE_UNKNOWN" : 0;
                    object.repeatedFieldEncoding = options.enums === $String ? "REPEATED_FIELD_ENCODING_UNKNOWN" : 0;
                    object.utf8Validation = options.enums === $String ? "UTF8_VALIDATION_UNKNOWN" : 0;
                    object.messageEncoding = options.enums === $String ? "MESSAGE_ENCODING_UNKNOWN" : 0;
                    object.jsonFormat = options.enums === $String ? "JSON_FORMAT_UNKNOWN" : 0;
                    object.enforceNamingStyle = options.enums === $String ? "ENFORCE_NAMING_STYLE_UNKNOWN" : 0;
                    object.defaultSymbolVisibility = options.enums === $String ? "DEFAULT_SYMBOL_VISIBILITY_UNKNOWN" : 0;
                    object.enforceProtoLimits = options.enums === $String ? "PROTO_LIMITS_UNKNOWN" : 0;
                }
                if (message.fieldPresence != null && $Object.hasOwnProperty.call(message, "fieldPresence"))
                    object.fieldPresence = options.enums === $String ? $root.google.protobuf.FeatureSet.FieldPresence[message.fieldPresence] === $undefined ? message.fieldPresence : $root.google.protobuf.FeatureSet.FieldPresence[message.fieldPresence] : message.fieldPresence;
                if (message.enumType != null && $Object.hasOwnProperty.call(message, "enumType"))
                    object.enumType = options.enums === $String ? $root.google.protobuf.FeatureSet.EnumType[message.enumType] === $undefined ? message.enumType : $root.google.protobuf.FeatureSet.EnumType[message.enumType] : message.enumType;
                if (message.repeatedFieldEncoding != null && $Object.hasOwnProperty.call(message, "repeatedFieldEncoding"))
                    object.repeatedFieldEncoding = options.enums === $String ? $root.google.protobuf.FeatureSet.RepeatedFieldEncoding[message.repeatedFieldEncoding] === $undefined ? message.repeatedFieldEncoding : $root.google.protobuf.FeatureSet.RepeatedFieldEncoding[message.repeatedFieldEncoding] : message.repeatedFieldEncoding;
                if (message.utf8Validation != null && $Object.hasOwnProperty.call(message, "utf8Validation"))
                    object.utf8Validation = options.enums === $String ? $root.google.protobuf.FeatureSet.Utf8Validation[message.utf8Validation] === $undefined ? message.utf8Validation : $root.google.protobuf.FeatureSet.Utf8Validation[message.utf8Validation] : message.utf8Validation;
                if (message.messageEncoding != null && $Object.hasOwnProperty.call(message, "messageEncoding"))
                    object.messageEncoding = options.enums === $String ? $root.google.protobuf.FeatureSet.MessageEncoding[message.messageEncoding] === $undefined ? message.messageEncoding : $root.google.protobuf.FeatureSet.MessageEncoding[message.messageEncoding] : message.messageEncoding;
                if (message.jsonFormat != null && $Object.hasOwnProperty.call(message, "jsonFormat"))
                    object.jsonFormat = options.enums === $String ? $root.google.protobuf.FeatureSet.JsonFormat[message.jsonFormat] === $undefined ? message.jsonFormat : $root.google.protobuf.FeatureSet.JsonFormat[message.jsonFormat] : message.jsonFormat;
                if (message.enforceNamingStyle != null && $Object.hasOwnProperty.call(message, "enforceNamingStyle"))
                    object.enforceNamingStyle = options.enums === $String ? $root.google.protobuf.FeatureSet.EnforceNamingStyle[message.enforceNamingStyle] === $undefined ? message.enforceNamingStyle : $root.google.protobuf.FeatureSet.EnforceNamingStyle[message.enforceNamingStyle] : message.enforceNamingStyle;
                if (message.defaultSymbolVisibility != null && $Object.hasOwnProperty.call(message, "defaultSymbolVisibility"))
                    object.defaultSymbolVisibility = options.enums === $String ? $root.google.protobuf.FeatureSet.VisibilityFeature.DefaultSymbolVisibility[message.defaultSymbolVisibility] === $undefined ? message.defaultSymbolVisibility : $root.google.protobuf.FeatureSet.VisibilityFeature.DefaultSymbolVisibility[message.defaultSymbolVisibility] : message.defaultSymbolVisibility;
                if (message.enforceProtoLimits != null && $Object.hasOwnProperty.call(message, "enforceProtoLimits"))
                    object.enforceProtoLimits = options.enums === $String ? $root.google.protobuf.FeatureSet.ProtoLimitsFeature.EnforceProtoLimits[message.enforceProtoLimits] === $undefined ? message.enforceProtoLimits : $root.google.protobuf.FeatureSet.ProtoLimitsFeature.EnforceProtoLimits[message.enforceProtoLimits] : message.enforceProtoLimits;
                return object;
            };

            FeatureSet.prototype.toJSON = function() {
                return FeatureSet.toObject(this, $protobuf.util.toJSONOptions);
            };

            FeatureSet.FieldPresence = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "FIELD_PRESENCE_UNKNOWN"] = 0;
                values[valuesById[1] = "EXPLICIT"] = 1;
                values[valuesById[2] = "IMPLICIT"] = 2;
                values[valuesById[3] = "LEGACY_REQUIRED"] = 3;
                return values;
            })();

            FeatureSet.EnumType = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "ENUM_TYPE_UNKNOWN"] = 0;
                values[valuesById[1] = "OPEN"] = 1;
                values[valuesById[2] = "CLOSED"] = 2;
                return values;
            })();

            FeatureSet.RepeatedFieldEncoding = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "REPEATED_FIELD_ENCODING_UNKNOWN"] = 0;
                values[valuesById[1] = "PACKED"] = 1;
                values[valuesById[2] = "EXPANDED"] = 2;
                return values;
            })();

            FeatureSet.Utf8Validation = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "UTF8_VALIDATION_UNKNOWN"] = 0;
                values[valuesById[2] = "VERIFY"] = 2;
                values[valuesById[3] = "NONE"] = 3;
                return values;
            })();

            FeatureSet.MessageEncoding = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "MESSAGE_ENCODING_UNKNOWN"] = 0;
                values[valuesById[1] = "LENGTH_PREFIXED"] = 1;
                values[valuesById[2] = "DELIMITED"] = 2;
                return values;
            })();

            FeatureSet.JsonFormat = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "JSON_FORMAT_UNKNOWN"] = 0;
                values[valuesById[1] = "ALLOW"] = 1;
                values[valuesById[2] = "LEGACY_BEST_EFFORT"] = 2;
                return values;
            })();

            FeatureSet.EnforceNamingStyle = (function() {
                const valuesById = $Object.create(null), values = $Object.create(valuesById);
                values[valuesById[0] = "ENFORCE_NAMING_STYLE_UNKNOWN"] = 0;
                values[valuesById[1] = "STYLE2024"] = 1;
                values[valuesById[2] = "STYLE_LEGACY"] = 2;
                values[valuesById[3] = "STYLE2026"] = 3;
                return values;
            })();

            FeatureSet.VisibilityFeature = (function() {

                const VisibilityFeature = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                VisibilityFeature.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                VisibilityFeature.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.FeatureSet.VisibilityFeature();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        reader.skipType(tag & 7, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                VisibilityFeature.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.FeatureSet.VisibilityFeature)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.FeatureSet.VisibilityFeature: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    return new $root.google.protobuf.FeatureSet.VisibilityFeature();
                };

                VisibilityFeature.toObject = function () {
                    return {};
                };

                VisibilityFeature.prototype.toJSON = function() {
                    return VisibilityFeature.toObject(this, $protobuf.util.toJSONOptions);
                };

                VisibilityFeature.DefaultSymbolVisibility = (function() {
                    const valuesById = $Object.create(null), values = $Object.create(valuesById);
                    values[valuesById[0] = "DEFAULT_SYMBOL_VISIBILITY_UNKNOWN"] = 0;
                    values[valuesById[1] = "EXPORT_ALL"] = 1;
                    values[valuesById[2] = "EXPORT_TOP_LEVEL"] = 2;
                    values[valuesById[3] = "LOCAL_ALL"] = 3;
                    values[valuesById[4] = "STRICT"] = 4;
                    return values;
                })();

                return VisibilityFeature;
            })();

            FeatureSet.ProtoLimitsFeature = (function() {

                const ProtoLimitsFeature = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                ProtoLimitsFeature.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                ProtoLimitsFeature.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.FeatureSet.ProtoLimitsFeature();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        reader.skipType(tag & 7, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                ProtoLimitsFeature.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.FeatureSet.ProtoLimitsFeature)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.FeatureSet.ProtoLimitsFeature: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    return new $root.google.protobuf.FeatureSet.ProtoLimitsFeature();
                };

                ProtoLimitsFeature.toObject = function () {
                    return {};
                };

                ProtoLimitsFeature.prototype.toJSON = function() {
                    return ProtoLimitsFeature.toObject(this, $protobuf.util.toJSONOptions);
                };

                ProtoLimitsFeature.EnforceProtoLimits = (function() {
                    const valuesById = $Object.create(null), values = $Object.create(valuesById);
                    values[valuesById[0] = "PROTO_LIMITS_UNKNOWN"] = 0;
                    values[valuesById[1] = "LEGACY_NO_EXPLICIT_LIMITS"] = 1;
                    values[valuesById[2] = "PROTO_LIMITS2026"] = 2;
                    return values;
                })();

                return ProtoLimitsFeature;
            })();

            return FeatureSet;
        })();

        protobuf.FeatureSetDefaults = (function() {

            const FeatureSetDefaults = function (properties) {
                this.defaults = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            FeatureSetDefaults.prototype.defaults = $util.emptyArray;
            FeatureSetDefaults.prototype.minimumEdition = 0;
            FeatureSetDefaults.prototype.maximumEdition = 0;

            FeatureSetDefaults.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.defaults != null && message.defaults.length)
                    for (let i = 0; i < message.defaults.length; ++i)
                        $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.encode(message.defaults[i], writer.uint32(10).fork(), _depth + 1).ldelim();
                if (message.minimumEdition != null && $Object.hasOwnProperty.call(message, "minimumEdition"))
                    writer.uint32(32).int32(message.minimumEdition);
                if (message.maximumEdition != null && $Object.hasOwnProperty.call(message, "maximumEdition"))
                    writer.uint32(40).int32(message.maximumEdition);
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            FeatureSetDefaults.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message, value;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.FeatureSetDefaults();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.defaults && message.defaults.length))
                                message.defaults = [];
                            message.defaults.push($root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    case 4: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.Edition[value] !== $undefined)
                                message.minimumEdition = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    case 5: {
                            if (wireType !== 0)
                                break;
                            value = reader.int32();
                            if ($root.google.protobuf.Edition[value] !== $undefined)
                                message.maximumEdition = value;
                            else if (!reader.discardUnknown) {
                                $util.makeProp(message, "$unknowns", false);
                                (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                            }
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            FeatureSetDefaults.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.FeatureSetDefaults)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.FeatureSetDefaults: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.FeatureSetDefaults();
                if (object.defaults) {
                    if (!$Array.isArray(object.defaults))
                        throw $TypeError(".google.protobuf.FeatureSetDefaults.defaults: array expected");
                    message.defaults = $Array(object.defaults.length);
                    for (let i = 0; i < object.defaults.length; ++i) {
                        if (!$util.isObject(object.defaults[i]))
                            throw $TypeError(".google.protobuf.FeatureSetDefaults.defaults: object expected");
                        message.defaults[i] = $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.fromObject(object.defaults[i], _depth + 1);
                    }
                }
                switch (object.minimumEdition) {
                case "EDITION_UNKNOWN":
                case 0:
                    message.minimumEdition = 0;
                    break;
                case "EDITION_LEGACY":
                case 900:
                    message.minimumEdition = 900;
                    break;
                case "EDITION_PROTO2":
                case 998:
                    message.minimumEdition = 998;
                    break;
                case "EDITION_PROTO3":
                case 999:
                    message.minimumEdition = 999;
                    break;
                case "EDITION_2023":
                case 1000:
                    message.minimumEdition = 1000;
                    break;
                case "EDITION_2024":
                case 1001:
                    message.minimumEdition = 1001;
                    break;
                case "EDITION_2026":
                case 1002:
                    message.minimumEdition = 1002;
                    break;
                case "EDITION_UNSTABLE":
                case 9999:
                    message.minimumEdition = 9999;
                    break;
                case "EDITION_1_TEST_ONLY":
                case 1:
                    message.minimumEdition = 1;
                    break;
                case "EDITION_2_TEST_ONLY":
                case 2:
                    message.minimumEdition = 2;
                    break;
                case "EDITION_99997_TEST_ONLY":
                case 99997:
                    message.minimumEdition = 99997;
                    break;
                case "EDITION_99998_TEST_ONLY":
                case 99998:
                    message.minimumEdition = 99998;
                    break;
                case "EDITION_99999_TEST_ONLY":
                case 99999:
                    message.minimumEdition = 99999;
                    break;
                case "EDITION_MAX":
                case 2147483647:
                    message.minimumEdition = 2147483647;
                    break;
                default:
                }
                switch (object.maximumEdition) {
                case "EDITION_UNKNOWN":
                case 0:
                    message.maximumEdition = 0;
                    break;
                case "EDITION_LEGACY":
                case 900:
                    message.maximumEdition = 900;
                    break;
                case "EDITION_PROTO2":
                case 998:
                    message.maximumEdition = 998;
                    break;
                case "EDITION_PROTO3":
                case 999:
                    message.maximumEdition = 999;
                    break;
                case "EDITION_2023":
                case 1000:
                    message.maximumEdition = 1000;
                    break;
                case "EDITION_2024":
                case 1001:
                    message.maximumEdition = 1001;
                    break;
                case "EDITION_2026":
                case 1002:
                    message.maximumEdition = 1002;
                    break;
                case "EDITION_UNSTABLE":
                case 9999:
                    message.maximumEdition = 9999;
                    break;
                case "EDITION_1_TEST_ONLY":
                case 1:
                    message.maximumEdition = 1;
                    break;
                case "EDITION_2_TEST_ONLY":
                case 2:
                    message.maximumEdition = 2;
                    break;
                case "EDITION_99997_TEST_ONLY":
                case 99997:
                    message.maximumEdition = 99997;
                    break;
                case "EDITION_99998_TEST_ONLY":
                case 99998:
                    message.maximumEdition = 99998;
                    break;
                case "EDITION_99999_TEST_ONLY":
                case 99999:
                    message.maximumEdition = 99999;
                    break;
                case "EDITION_MAX":
                case 2147483647:
                    message.maximumEdition = 2147483647;
                    break;
                default:
                }
                return message;
            };

            FeatureSetDefaults.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.defaults = [];
                if (options.defaults) {
                    object.minimumEdition = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                    object.maximumEdition = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                }
                if (message.defaults && message.defaults.length) {
                    object.defaults = $Array(message.defaults.length);
                    for (let j = 0; j < message.defaults.length; ++j)
                        object.defaults[j] = $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.toObject(message.defaults[j], options, _depth + 1);
                }
                if (message.minimumEdition != null && $Object.hasOwnProperty.call(message, "minimumEdition"))
                    object.minimumEdition = options.enums === $String ? $root.google.protobuf.Edition[message.minimumEdition] === $undefined ? message.minimumEdition : $root.google.protobuf.Edition[message.minimumEdition] : message.minimumEdition;
                if (message.maximumEdition != null && $Object.hasOwnProperty.call(message, "maximumEdition"))
                    object.maximumEdition = options.enums === $String ? $root.google.protobuf.Edition[message.maximumEdition] === $undefined ? message.maximumEdition : $root.google.protobuf.Edition[message.maximumEdition] : message.maximumEdition;
                return object;
            };

            FeatureSetDefaults.prototype.toJSON = function() {
                return FeatureSetDefaults.toObject(this, $protobuf.util.toJSONOptions);
            };

            FeatureSetDefaults.FeatureSetEditionDefault = (function() {

                const FeatureSetEditionDefault = function (properties) {
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                FeatureSetEditionDefault.prototype.edition = 0;
                FeatureSetEditionDefault.prototype.overridableFeatures = null;
                FeatureSetEditionDefault.prototype.fixedFeatures = null;

                FeatureSetEditionDefault.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                        writer.uint32(24).int32(message.edition);
                    if (message.overridableFeatures != null && $Object.hasOwnProperty.call(message, "overridableFeatures"))
                        $root.google.protobuf.FeatureSet.encode(message.overridableFeatures, writer.uint32(34).fork(), _depth + 1).ldelim();
                    if (message.fixedFeatures != null && $Object.hasOwnProperty.call(message, "fixedFeatures"))
                        $root.google.protobuf.FeatureSet.encode(message.fixedFeatures, writer.uint32(42).fork(), _depth + 1).ldelim();
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                FeatureSetEditionDefault.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message, value;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 3: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.Edition[value] !== $undefined)
                                    message.edition = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        case 4: {
                                if (wireType !== 2)
                                    break;
                                message.overridableFeatures = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.overridableFeatures);
                                continue;
                            }
                        case 5: {
                                if (wireType !== 2)
                                    break;
                                message.fixedFeatures = $root.google.protobuf.FeatureSet.decode(reader, reader.size(), $undefined, _depth + 1, message.fixedFeatures);
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                FeatureSetEditionDefault.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault();
                    switch (object.edition) {
                    case "EDITION_UNKNOWN":
                    case 0:
                        message.edition = 0;
                        break;
                    case "EDITION_LEGACY":
                    case 900:
                        message.edition = 900;
                        break;
                    case "EDITION_PROTO2":
                    case 998:
                        message.edition = 998;
                        break;
                    case "EDITION_PROTO3":
                    case 999:
                        message.edition = 999;
                        break;
                    case "EDITION_2023":
                    case 1000:
                        message.edition = 1000;
                        break;
                    case "EDITION_2024":
                    case 1001:
                        message.edition = 1001;
                        break;
                    case "EDITION_2026":
                    case 1002:
                        message.edition = 1002;
                        break;
                    case "EDITION_UNSTABLE":
                    case 9999:
                        message.edition = 9999;
                        break;
                    case "EDITION_1_TEST_ONLY":
                    case 1:
                        message.edition = 1;
                        break;
                    case "EDITION_2_TEST_ONLY":
                    case 2:
                        message.edition = 2;
                        break;
                    case "EDITION_99997_TEST_ONLY":
                    case 99997:
                        message.edition = 99997;
                        break;
                    case "EDITION_99998_TEST_ONLY":
                    case 99998:
                        message.edition = 99998;
                        break;
                    case "EDITION_99999_TEST_ONLY":
                    case 99999:
                        message.edition = 99999;
                        break;
                    case "EDITION_MAX":
                    case 2147483647:
                        message.edition = 2147483647;
                        break;
                    default:
                    }
                    if (object.overridableFeatures != null) {
                        if (!$util.isObject(object.overridableFeatures))
                            throw $TypeError(".google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.overridableFeatures: object expected");
                        message.overridableFeatures = $root.google.protobuf.FeatureSet.fromObject(object.overridableFeatures, _depth + 1);
                    }
                    if (object.fixedFeatures != null) {
                        if (!$util.isObject(object.fixedFeatures))
                            throw $TypeError(".google.protobuf.FeatureSetDefaults.FeatureSetEditionDefault.fixedFeatures: object expected");
                        message.fixedFeatures = $root.google.protobuf.FeatureSet.fromObject(object.fixedFeatures, _depth + 1);
                    }
                    return message;
                };

                FeatureSetEditionDefault.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.defaults) {
                        object.edition = options.enums === $String ? "EDITION_UNKNOWN" : 0;
                        object.overridableFeatures = null;
                        object.fixedFeatures = null;
                    }
                    if (message.edition != null && $Object.hasOwnProperty.call(message, "edition"))
                        object.edition = options.enums === $String ? $root.google.protobuf.Edition[message.edition] === $undefined ? message.edition : $root.google.protobuf.Edition[message.edition] : message.edition;
                    if (message.overridableFeatures != null && $Object.hasOwnProperty.call(message, "overridableFeatures"))
                        object.overridableFeatures = $root.google.protobuf.FeatureSet.toObject(message.overridableFeatures, options, _depth + 1);
                    if (message.fixedFeatures != null && $Object.hasOwnProperty.call(message, "fixedFeatures"))
                        object.fixedFeatures = $root.google.protobuf.FeatureSet.toObject(message.fixedFeatures, options, _depth + 1);
                    return object;
                };

                FeatureSetEditionDefault.prototype.toJSON = function() {
                    return FeatureSetEditionDefault.toObject(this, $protobuf.util.toJSONOptions);
                };

                return FeatureSetEditionDefault;
            })();

            return FeatureSetDefaults;
        })();

        protobuf.SourceCodeInfo = (function() {

            const SourceCodeInfo = function (properties) {
                this.location = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            SourceCodeInfo.prototype.location = $util.emptyArray;

            SourceCodeInfo.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.location != null && message.location.length)
                    for (let i = 0; i < message.location.length; ++i)
                        $root.google.protobuf.SourceCodeInfo.Location.encode(message.location[i], writer.uint32(10).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            SourceCodeInfo.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.SourceCodeInfo();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.location && message.location.length))
                                message.location = [];
                            message.location.push($root.google.protobuf.SourceCodeInfo.Location.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            SourceCodeInfo.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.SourceCodeInfo)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.SourceCodeInfo: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.SourceCodeInfo();
                if (object.location) {
                    if (!$Array.isArray(object.location))
                        throw $TypeError(".google.protobuf.SourceCodeInfo.location: array expected");
                    message.location = $Array(object.location.length);
                    for (let i = 0; i < object.location.length; ++i) {
                        if (!$util.isObject(object.location[i]))
                            throw $TypeError(".google.protobuf.SourceCodeInfo.location: object expected");
                        message.location[i] = $root.google.protobuf.SourceCodeInfo.Location.fromObject(object.location[i], _depth + 1);
                    }
                }
                return message;
            };

            SourceCodeInfo.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.location = [];
                if (message.location && message.location.length) {
                    object.location = $Array(message.location.length);
                    for (let j = 0; j < message.location.length; ++j)
                        object.location[j] = $root.google.protobuf.SourceCodeInfo.Location.toObject(message.location[j], options, _depth + 1);
                }
                return object;
            };

            SourceCodeInfo.prototype.toJSON = function() {
                return SourceCodeInfo.toObject(this, $protobuf.util.toJSONOptions);
            };

            SourceCodeInfo.Location = (function() {

                const Location = function (properties) {
                    this.path = [];
                    this.span = [];
                    this.leadingDetachedComments = [];
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                Location.prototype.path = $util.emptyArray;
                Location.prototype.span = $util.emptyArray;
                Location.prototype.leadingComments = "";
                Location.prototype.trailingComments = "";
                Location.prototype.leadingDetachedComments = $util.emptyArray;

                Location.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.path != null && message.path.length)
                        writer.uint32(10).int32s(message.path);
                    if (message.span != null && message.span.length)
                        writer.uint32(18).int32s(message.span);
                    if (message.leadingComments != null && $Object.hasOwnProperty.call(message, "leadingComments"))
                        writer.uint32(26).string(message.leadingComments);
                    if (message.trailingComments != null && $Object.hasOwnProperty.call(message, "trailingComments"))
                        writer.uint32(34).string(message.trailingComments);
                    if (message.leadingDetachedComments != null && message.leadingDetachedComments.length)
                        for (let i = 0; i < message.leadingDetachedComments.length; ++i)
                            writer.uint32(50).string(message.leadingDetachedComments[i]);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                Location.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.SourceCodeInfo.Location();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType === 2) {
                                    if (!(message.path && message.path.length))
                                        message.path = [];
                                    reader.int32s(message.path);
                                    continue;
                                }
                                if (wireType !== 0)
                                    break;
                                if (!(message.path && message.path.length))
                                    message.path = [];
                                message.path.push(reader.int32());
                                continue;
                            }
                        case 2: {
                                if (wireType === 2) {
                                    if (!(message.span && message.span.length))
                                        message.span = [];
                                    reader.int32s(message.span);
                                    continue;
                                }
                                if (wireType !== 0)
                                    break;
                                if (!(message.span && message.span.length))
                                    message.span = [];
                                message.span.push(reader.int32());
                                continue;
                            }
                        case 3: {
                                if (wireType !== 2)
                                    break;
                                message.leadingComments = reader.string();
                                continue;
                            }
                        case 4: {
                                if (wireType !== 2)
                                    break;
                                message.trailingComments = reader.string();
                                continue;
                            }
                        case 6: {
                                if (wireType !== 2)
                                    break;
                                if (!(message.leadingDetachedComments && message.leadingDetachedComments.length))
                                    message.leadingDetachedComments = [];
                                message.leadingDetachedComments.push(reader.string());
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                Location.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.SourceCodeInfo.Location)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.SourceCodeInfo.Location: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.SourceCodeInfo.Location();
                    if (object.path) {
                        if (!$Array.isArray(object.path))
                            throw $TypeError(".google.protobuf.SourceCodeInfo.Location.path: array expected");
                        message.path = $Array(object.path.length);
                        for (let i = 0; i < object.path.length; ++i)
                            message.path[i] = object.path[i] | 0;
                    }
                    if (object.span) {
                        if (!$Array.isArray(object.span))
                            throw $TypeError(".google.protobuf.SourceCodeInfo.Location.span: array expected");
                        message.span = $Array(object.span.length);
                        for (let i = 0; i < object.span.length; ++i)
                            message.span[i] = object.span[i] | 0;
                    }
                    if (object.leadingComments != null)
                        message.leadingComments = $String(object.leadingComments);
                    if (object.trailingComments != null)
                        message.trailingComments = $String(object.trailingComments);
                    if (object.leadingDetachedComments) {
                        if (!$Array.isArray(object.leadingDetachedComments))
                            throw $TypeError(".google.protobuf.SourceCodeInfo.Location.leadingDetachedComments: array expected");
                        message.leadingDetachedComments = $Array(object.leadingDetachedComments.length);
                        for (let i = 0; i < object.leadingDetachedComments.length; ++i)
                            message.leadingDetachedComments[i] = $String(object.leadingDetachedComments[i]);
                    }
                    return message;
                };

                Location.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.arrays || options.defaults) {
                        object.path = [];
                        object.span = [];
                        object.leadingDetachedComments = [];
                    }
                    if (options.defaults) {
                        object.leadingComments = "";
                        object.trailingComments = "";
                    }
                    if (message.path && message.path.length) {
                        object.path = $Array(message.path.length);
                        for (let j = 0; j < message.path.length; ++j)
                            object.path[j] = message.path[j];
                    }
                    if (message.span && message.span.length) {
                        object.span = $Array(message.span.length);
                        for (let j = 0; j < message.span.length; ++j)
                            object.span[j] = message.span[j];
                    }
                    if (message.leadingComments != null && $Object.hasOwnProperty.call(message, "leadingComments"))
                        object.leadingComments = message.leadingComments;
                    if (message.trailingComments != null && $Object.hasOwnProperty.call(message, "trailingComments"))
                        object.trailingComments = message.trailingComments;
                    if (message.leadingDetachedComments && message.leadingDetachedComments.length) {
                        object.leadingDetachedComments = $Array(message.leadingDetachedComments.length);
                        for (let j = 0; j < message.leadingDetachedComments.length; ++j)
                            object.leadingDetachedComments[j] = message.leadingDetachedComments[j];
                    }
                    return object;
                };

                Location.prototype.toJSON = function() {
                    return Location.toObject(this, $protobuf.util.toJSONOptions);
                };

                return Location;
            })();

            return SourceCodeInfo;
        })();

        protobuf.GeneratedCodeInfo = (function() {

            const GeneratedCodeInfo = function (properties) {
                this.annotation = [];
                if (properties)
                    for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                        if (properties[keys[i]] != null && keys[i] !== "__proto__")
                            this[keys[i]] = properties[keys[i]];
            };

            GeneratedCodeInfo.prototype.annotation = $util.emptyArray;

            GeneratedCodeInfo.encode = function (message, writer, _depth) {
                if (!writer)
                    writer = $Writer.create();
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                if (message.annotation != null && message.annotation.length)
                    for (let i = 0; i < message.annotation.length; ++i)
                        $root.google.protobuf.GeneratedCodeInfo.Annotation.encode(message.annotation[i], writer.uint32(10).fork(), _depth + 1).ldelim();
                if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                    for (let i = 0; i < message.$unknowns.length; ++i)
                        writer.raw(message.$unknowns[i]);
                return writer;
            };

            GeneratedCodeInfo.decode = function (reader, length, _end, _depth, _target) {
                if (!(reader instanceof $Reader))
                    reader = $Reader.create(reader);
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $Reader.recursionLimit)
                    throw $Error("max depth exceeded");
                let end, message;
                if (length === $undefined)
                    end = reader.len;
                else {
                    end = reader.pos + length;
                    if (end > reader.len)
                        throw $RangeError("index out of range");
                    length = reader.len;
                    reader.len = end;
                }
                message = _target || new $root.google.protobuf.GeneratedCodeInfo();
                while (reader.pos < end) {
                    let start = reader.pos;
                    let tag = reader.tag();
                    if (tag === _end) {
                        _end = $undefined;
                        break;
                    }
                    let wireType = tag & 7;
                    switch (tag >>>= 3) {
                    case 1: {
                            if (wireType !== 2)
                                break;
                            if (!(message.annotation && message.annotation.length))
                                message.annotation = [];
                            message.annotation.push($root.google.protobuf.GeneratedCodeInfo.Annotation.decode(reader, reader.size(), $undefined, _depth + 1));
                            continue;
                        }
                    }
                    reader.skipType(wireType, _depth, tag);
                    if (!reader.discardUnknown) {
                        $util.makeProp(message, "$unknowns", false);
                        (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                    }
                }
                if (length !== $undefined) {
                    if (reader.pos !== end)
                        throw $RangeError("index out of range");
                    reader.len = length;
                }
                if (_end !== $undefined)
                    throw $Error("missing end group");
                return message;
            };

            GeneratedCodeInfo.fromObject = function (object, _depth) {
                if (object instanceof $root.google.protobuf.GeneratedCodeInfo)
                    return object;
                if (!$util.isObject(object))
                    throw $TypeError(".google.protobuf.GeneratedCodeInfo: object expected");
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let message = new $root.google.protobuf.GeneratedCodeInfo();
                if (object.annotation) {
                    if (!$Array.isArray(object.annotation))
                        throw $TypeError(".google.protobuf.GeneratedCodeInfo.annotation: array expected");
                    message.annotation = $Array(object.annotation.length);
                    for (let i = 0; i < object.annotation.length; ++i) {
                        if (!$util.isObject(object.annotation[i]))
                            throw $TypeError(".google.protobuf.GeneratedCodeInfo.annotation: object expected");
                        message.annotation[i] = $root.google.protobuf.GeneratedCodeInfo.Annotation.fromObject(object.annotation[i], _depth + 1);
                    }
                }
                return message;
            };

            GeneratedCodeInfo.toObject = function (message, options, _depth) {
                if (!options)
                    options = {};
                if (_depth === $undefined)
                    _depth = 0;
                if (_depth > $util.recursionLimit)
                    throw $Error("max depth exceeded");
                let object = {};
                if (options.arrays || options.defaults)
                    object.annotation = [];
                if (message.annotation && message.annotation.length) {
                    object.annotation = $Array(message.annotation.length);
                    for (let j = 0; j < message.annotation.length; ++j)
                        object.annotation[j] = $root.google.protobuf.GeneratedCodeInfo.Annotation.toObject(message.annotation[j], options, _depth + 1);
                }
                return object;
            };

            GeneratedCodeInfo.prototype.toJSON = function() {
                return GeneratedCodeInfo.toObject(this, $protobuf.util.toJSONOptions);
            };

            GeneratedCodeInfo.Annotation = (function() {

                const Annotation = function (properties) {
                    this.path = [];
                    if (properties)
                        for (let keys = $Object.keys(properties), i = 0; i < keys.length; ++i)
                            if (properties[keys[i]] != null && keys[i] !== "__proto__")
                                this[keys[i]] = properties[keys[i]];
                };

                Annotation.prototype.path = $util.emptyArray;
                Annotation.prototype.sourceFile = "";
                Annotation.prototype.begin = 0;
                Annotation.prototype.end = 0;
                Annotation.prototype.semantic = 0;

                Annotation.encode = function (message, writer, _depth) {
                    if (!writer)
                        writer = $Writer.create();
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    if (message.path != null && message.path.length)
                        writer.uint32(10).int32s(message.path);
                    if (message.sourceFile != null && $Object.hasOwnProperty.call(message, "sourceFile"))
                        writer.uint32(18).string(message.sourceFile);
                    if (message.begin != null && $Object.hasOwnProperty.call(message, "begin"))
                        writer.uint32(24).int32(message.begin);
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        writer.uint32(32).int32(message.end);
                    if (message.semantic != null && $Object.hasOwnProperty.call(message, "semantic"))
                        writer.uint32(40).int32(message.semantic);
                    if (message.$unknowns != null && $Object.hasOwnProperty.call(message, "$unknowns"))
                        for (let i = 0; i < message.$unknowns.length; ++i)
                            writer.raw(message.$unknowns[i]);
                    return writer;
                };

                Annotation.decode = function (reader, length, _end, _depth, _target) {
                    if (!(reader instanceof $Reader))
                        reader = $Reader.create(reader);
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $Reader.recursionLimit)
                        throw $Error("max depth exceeded");
                    let end, message, value;
                    if (length === $undefined)
                        end = reader.len;
                    else {
                        end = reader.pos + length;
                        if (end > reader.len)
                            throw $RangeError("index out of range");
                        length = reader.len;
                        reader.len = end;
                    }
                    message = _target || new $root.google.protobuf.GeneratedCodeInfo.Annotation();
                    while (reader.pos < end) {
                        let start = reader.pos;
                        let tag = reader.tag();
                        if (tag === _end) {
                            _end = $undefined;
                            break;
                        }
                        let wireType = tag & 7;
                        switch (tag >>>= 3) {
                        case 1: {
                                if (wireType === 2) {
                                    if (!(message.path && message.path.length))
                                        message.path = [];
                                    reader.int32s(message.path);
                                    continue;
                                }
                                if (wireType !== 0)
                                    break;
                                if (!(message.path && message.path.length))
                                    message.path = [];
                                message.path.push(reader.int32());
                                continue;
                            }
                        case 2: {
                                if (wireType !== 2)
                                    break;
                                message.sourceFile = reader.string();
                                continue;
                            }
                        case 3: {
                                if (wireType !== 0)
                                    break;
                                message.begin = reader.int32();
                                continue;
                            }
                        case 4: {
                                if (wireType !== 0)
                                    break;
                                message.end = reader.int32();
                                continue;
                            }
                        case 5: {
                                if (wireType !== 0)
                                    break;
                                value = reader.int32();
                                if ($root.google.protobuf.GeneratedCodeInfo.Annotation.Semantic[value] !== $undefined)
                                    message.semantic = value;
                                else if (!reader.discardUnknown) {
                                    $util.makeProp(message, "$unknowns", false);
                                    (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                                }
                                continue;
                            }
                        }
                        reader.skipType(wireType, _depth, tag);
                        if (!reader.discardUnknown) {
                            $util.makeProp(message, "$unknowns", false);
                            (message.$unknowns || (message.$unknowns = [])).push(reader.raw(start, reader.pos));
                        }
                    }
                    if (length !== $undefined) {
                        if (reader.pos !== end)
                            throw $RangeError("index out of range");
                        reader.len = length;
                    }
                    if (_end !== $undefined)
                        throw $Error("missing end group");
                    return message;
                };

                Annotation.fromObject = function (object, _depth) {
                    if (object instanceof $root.google.protobuf.GeneratedCodeInfo.Annotation)
                        return object;
                    if (!$util.isObject(object))
                        throw $TypeError(".google.protobuf.GeneratedCodeInfo.Annotation: object expected");
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let message = new $root.google.protobuf.GeneratedCodeInfo.Annotation();
                    if (object.path) {
                        if (!$Array.isArray(object.path))
                            throw $TypeError(".google.protobuf.GeneratedCodeInfo.Annotation.path: array expected");
                        message.path = $Array(object.path.length);
                        for (let i = 0; i < object.path.length; ++i)
                            message.path[i] = object.path[i] | 0;
                    }
                    if (object.sourceFile != null)
                        message.sourceFile = $String(object.sourceFile);
                    if (object.begin != null)
                        message.begin = object.begin | 0;
                    if (object.end != null)
                        message.end = object.end | 0;
                    switch (object.semantic) {
                    case "NONE":
                    case 0:
                        message.semantic = 0;
                        break;
                    case "SET":
                    case 1:
                        message.semantic = 1;
                        break;
                    case "ALIAS":
                    case 2:
                        message.semantic = 2;
                        break;
                    default:
                    }
                    return message;
                };

                Annotation.toObject = function (message, options, _depth) {
                    if (!options)
                        options = {};
                    if (_depth === $undefined)
                        _depth = 0;
                    if (_depth > $util.recursionLimit)
                        throw $Error("max depth exceeded");
                    let object = {};
                    if (options.arrays || options.defaults)
                        object.path = [];
                    if (options.defaults) {
                        object.sourceFile = "";
                        object.begin = 0;
                        object.end = 0;
                        object.semantic = options.enums === $String ? "NONE" : 0;
                    }
                    if (message.path && message.path.length) {
                        object.path = $Array(message.path.length);
                        for (let j = 0; j < message.path.length; ++j)
                            object.path[j] = message.path[j];
                    }
                    if (message.sourceFile != null && $Object.hasOwnProperty.call(message, "sourceFile"))
                        object.sourceFile = message.sourceFile;
                    if (message.begin != null && $Object.hasOwnProperty.call(message, "begin"))
                        object.begin = message.begin;
                    if (message.end != null && $Object.hasOwnProperty.call(message, "end"))
                        object.end = message.end;
                    if (message.semantic != null && $Object.hasOwnProperty.call(message, "semantic"))
                        object.semantic = options.enums === $String ? $root.google.protobuf.GeneratedCodeInfo.Annotation.Semantic[message.semantic] === $undefined ? message.semantic : $root.google.protobuf.GeneratedCodeInfo.Annotation.Semantic[message.semantic] : message.semantic;
                    return object;
                };

                Annotation.prototype.toJSON = function() {
                    return Annotation.toObject(this, $protobuf.util.toJSONOptions);
                };

                Annotation.Semantic = (function() {
                    const valuesById = $Object.create(null), values = $Object.create(valuesById);
                    values[valuesById[0] = "NONE"] = 0;
                    values[valuesById[1] = "SET"] = 1;
                    values[valuesById[2] = "ALIAS"] = 2;
                    return values;
                })();

                return Annotation;
            })();

            return GeneratedCodeInfo;
        })();

        protobuf.SymbolVisibility = (function() {
            const valuesById = $Object.create(null), values = $Object.create(valuesById);
            values[valuesById[0] = "VISIBILITY_UNSET"] = 0;
            values[valuesById[1] = "VISIBILITY_LOCAL"] = 1;
            values[valuesById[2] = "VISIBILITY_EXPORT"] = 2;
            return values;
        })();

        return protobuf;
    })();

    return google;
})();

export {
  $root as default
};
