using PvTwin.Model.Words;

namespace PvTwin.Formats.Market;

/// <summary>What can be wrong with a <see cref="SmardFile"/>.</summary>
internal sealed class SmardMessages : MessageSet<SmardMessages>
{
    public static Message NoSmardExport() =>
        Entry(
            en: "this is no SMARD export of wholesale prices. Its first columns are 'Datum von' and 'Datum bis'.",
            de: "das ist kein SMARD-Export der Großhandelspreise. Ein solcher beginnt mit den Spalten „Datum von“ "
                + "und „Datum bis“."
        );

    public static Message NoPriceColumn() =>
        Entry(
            en: "no column holds the price for Deutschland/Luxemburg in €/MWh.",
            de: "keine Spalte enthält den Preis für Deutschland/Luxemburg in €/MWh."
        );

    public static Message NoPrices() =>
        Entry(en: "no prices stand under this header.", de: "unter dieser Kopfzeile stehen keine Preise.");

    public static Message SkippedHour() =>
        Entry(
            en: "the time lies in the hour that spring skips.",
            de: "die Zeit liegt in der Stunde, die bei der Umstellung auf Sommerzeit entfällt."
        );

    public static Message UnknownResolution() =>
        Entry(
            en: "the interval is neither an hour nor a quarter-hour. Export one of those resolutions.",
            de: "das Intervall ist weder eine Stunde noch eine Viertelstunde. Exportieren Sie die Preise in einer "
                + "dieser Auflösungen."
        );

    public static Message ImplausiblePrice() =>
        Entry(
            en: $"the price is beyond {SmardFile.MaxEurPerMwh:N0} €/MWh, or its time is not on a quarter-hour.",
            de: $"der Preis liegt jenseits von {SmardFile.MaxEurPerMwh} €/MWh, oder seine Zeit fällt nicht auf "
                + $"eine volle Viertelstunde."
        );
}
