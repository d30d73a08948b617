namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// The system counts as a hobby for income tax (Liebhaberei). Date it to the first tax year that was still open.
/// </summary>
public sealed record IncomeTaxOptedOut : OwnerEvent;
