using PvTwin.Model.Words;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Why a correction cannot be applied.</summary>
internal sealed class CorrectionMessages : MessageSet<CorrectionMessages>
{
    public static Message BatterySizeNeeded() =>
        Entry(en: "is needed, as no battery is registered.", de: "wird gebraucht, da kein Speicher eingetragen ist.");
}
