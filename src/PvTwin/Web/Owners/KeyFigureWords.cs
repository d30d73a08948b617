using PvTwin.Model.Words;

namespace PvTwin.Web.Owners;

/// <summary>The names of the figures that several of a system's pages show.</summary>
internal sealed class KeyFigureWords : MessageSet<KeyFigureWords>
{
    public static Message EarnedSoFar() => Entry(en: "Earned so far", de: "Bisher erwirtschaftet");

    public static Message Payback() => Entry(en: "Payback", de: "Amortisation");

    public static Message NetPresentValue() => Entry(en: "Net present value", de: "Kapitalwert");

    public static Message Return() => Entry(en: "Return", de: "Rendite");

    public static Message SelfSufficiency() => Entry(en: "Self-sufficiency", de: "Autarkie");
}
