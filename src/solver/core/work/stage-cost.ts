/**
 * What one stage of measuring a window has cost in all. A window that a stage cannot settle goes on to
 * the next, so the costs form a list in that order.
 */
export class StageCost {
  work: number = 0;
  /** How often a cat has joined the stage's sums. */
  cats: number = 0;

  constructor(public next: StageCost | null) {}

  add(work: number, cats: number): void {
    this.work += work;
    this.cats += cats;
  }

  /** What the later stages have cost together, for each cat that has reached them. */
  laterWorkPerCat(): number {
    let work: number = 0;
    let cats: number = 1;
    let stage = this.next;
    while (stage !== null) {
      work += stage.work;
      // A cat joins the sums of each stage that it reaches.
      if (stage.cats > cats) cats = stage.cats;
      stage = stage.next;
    }
    return work / cats;
  }
}
