using PvTwin.Model.Words;

namespace PvTwin.Formats.Json;

/// <summary>The kinds of JSON value. Each completes "must be …" and "muss … sein".</summary>
internal sealed class JsonKindMessages : MessageSet<JsonKindMessages>
{
    public static Message Object() => Entry(en: "an object", de: "ein Objekt");

    public static Message List() => Entry(en: "a list", de: "eine Liste");

    public static Message OneOf(IReadOnlyList<string> words) =>
        Entry(en: $"one of {words}", de: $"einer der Werte {words}");

    public static Message Number() =>
        Entry(
            en: "a finite number without quotes, with a decimal point",
            de: "eine endliche Zahl mit Dezimalpunkt und ohne Anführungszeichen"
        );

    public static Message WholeNumber() => Entry(en: "a whole number", de: "eine ganze Zahl");

    public static Message TrueOrFalse() => Entry(en: "true or false", de: "true oder false");

    public static Message Text() => Entry(en: "a text in quotes", de: "ein Text in Anführungszeichen");

    public static Message Date() => Entry(en: "a date such as 2020-01-31", de: "ein Datum");

    public static Message Time() =>
        Entry(
            en: "a time with its offset, such as 2020-01-31T12:00:00+01:00 or 2020-01-31T11:00:00Z",
            de: "eine Zeitangabe mit Zeitzone wie 2020-01-31T12:00:00+01:00 oder 2020-01-31T11:00:00Z"
        );

    public static Message Id() => Entry(en: "an id", de: "eine Kennung");
}
